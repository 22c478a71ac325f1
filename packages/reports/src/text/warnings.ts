import type { BacktestResults, Note, Rebalance, Results, Tally } from '@robustfolio/backtest';
import { countOf, listSome } from '@robustfolio/core';
import { groups, sum } from 'd3-array';

export type Remark = Pick<Note, 'message' | 'details'>;

const BUNDLED_PANEL = /(^|\/)sp500-prices\.csv\.gz$/;

/** A strategy's rebalances that are stored, and how many of each status it had in all. */
function recordOf(strategy: Results['strategies'][number]): {
  stored: Rebalance[];
  tally: Pick<Tally, 'firsts' | 'yielded'> & { counts: Partial<Tally['counts']> };
} {
  if ('tally' in strategy) return { stored: strategy.rebalances, tally: strategy.tally };
  const { status, date, reason } = strategy.rebalance;
  const firsts = reason === null ? [] : [{ status, date, reason }];
  const yielded = Number(status === 'optimal' && reason !== null);
  return { stored: [strategy.rebalance], tally: { counts: { [status]: 1 }, firsts, yielded } };
}

const TROUBLES = [
  { status: 'infeasible', noun: 'infeasible window', after: '' },
  { status: 'failed', noun: 'failed window', after: '' },
  { status: 'optimal', noun: 'rebalance', after: ' at which a limit had to yield' },
] as const;

function troubledWindows(results: Results): Remark[] {
  const records = results.strategies.map((strategy) => ({ name: strategy.name, ...recordOf(strategy) }));
  const where = results.kind === 'backtest' && results.study ? ' in the first replication' : '';
  return TROUBLES.flatMap(({ status, noun, after }) => {
    const troubled = records.flatMap(({ name, stored, tally }) => {
      const count = status === 'optimal' ? tally.yielded : tally.counts[status];
      if (!count) return [];
      // A very large run stores only a sample of the rebalances, which may miss the first.
      const cases = [...tally.firsts, ...stored].filter((at) => at.status === status && at.reason !== null);
      return { name, count, cases: [...new Map(cases.map(({ date, reason }) => [date, reason]))] };
    });
    if (troubled.length === 0) return [];
    const total = sum(troubled, ({ count }) => count);
    const names = troubled.map(({ name, count }) => (results.kind === 'allocation' ? name : `${name} (${count})`));
    const kept = results.kind === 'allocation' || after ? '' : ' Cash and eligible holdings were kept as they stood.';
    const message = `${countOf(total, noun)}${after}${where}: ${listSome(names, 4)}.${kept}`;
    const [first] = troubled[0].cases;
    if (total === 1 && first) return [{ message: `${message} On ${first[0]}: ${first[1]}` }];
    const details = troubled.flatMap(({ name, cases }) => cases.map(([date, reason]) => `${date}, ${name}: ${reason}`));
    return [{ message, details }];
  });
}

function troubledReplications({ study }: BacktestResults): Remark[] {
  if (!study) return [];
  return (['infeasible', 'failed'] as const).flatMap((status) => {
    const count = Math.round(study.replications * sum(study.spreads, (spread) => spread[`${status}Windows`]?.mean));
    return count ? [{ message: `${countOf(count, `${status} window`)} over all replications: see summary.csv.` }] : [];
  });
}

function ruins({ strategies }: BacktestResults): Remark[] {
  const ruined = strategies.flatMap(({ name, ruinedOn }) => (ruinedOn ? [`${name} on ${ruinedOn}`] : []));
  return ruined.length ? [{ message: `All wealth was lost by ${listSome(ruined, 4)}.` }] : [];
}

/** What went wrong in the run itself. */
export function troubleOf(results: Results): Remark[] {
  return [
    ...(results.kind === 'backtest' ? [...ruins(results), ...troubledReplications(results)] : []),
    ...troubledWindows(results),
  ];
}

/** A path that leaves the config's folder means nothing to a page's reader, so a file with a name of its own goes by that. */
export function notesOf({ notes, inputs }: Results): Note[] {
  const named = groups(inputs, ({ path }) => path.slice(path.lastIndexOf('/') + 1));
  const far = named.filter(([, files]) => files.length === 1 && files[0].path.startsWith('../'));
  return notes.map((note) => ({
    ...note,
    message: far.reduce((message, [name, [{ path }]]) => message.replaceAll(path, () => name), note.message),
  }));
}

/** What went wrong, or may have. */
export function warningsOf(results: Results): Remark[] {
  const warnings = notesOf(results).filter(({ level, routine }) => level === 'warning' && !routine);
  return [
    ...warnings.filter(({ severe }) => severe),
    ...troubleOf(results),
    ...warnings.filter(({ severe }) => !severe),
  ];
}

/** What the numbers cannot show, however well the run went. */
export function caveatsOf(results: Results): string[] {
  const { caveat, membership } = results.config.data;
  if (results.kind === 'allocation') return caveat ? [caveat] : [];
  const { study, inputs } = results;
  const caveats: [applies: unknown, text: string][] = [
    [caveat, caveat ?? ''],
    [
      study?.claims.length,
      "The original study's stock list, indices and random draws were not available. The sizes and dates here are this " +
        "run's own choices, so it tests the paper's findings and does not repeat its digits.",
    ],
    [
      study?.kind === 'sampled',
      'All draws share one history. The intervals show how much the choice of assets matters, and say nothing about other decades.',
    ],
    [
      study?.kind === 'simulated',
      'The markets are simulated from a factor model, which real returns follow only roughly.',
    ],
    [
      !caveat && !membership && inputs.some(({ path }) => BUNDLED_PANEL.test(path)),
      'The bundled panel has survivorship bias: its stocks come from index lists of 2008 and 2012, so returns are too high.',
    ],
  ];
  return caveats.filter(([applies]) => applies).map(([, text]) => text);
}
