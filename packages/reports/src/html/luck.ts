import type { BacktestResults, Luck } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { BLANK, decimal, type Format, percent, pValue, share, signed, withInterval } from '../format.ts';
import { entriesOf, gridsIn } from '../lineup.ts';
import { lateStarts } from '../text/luck-sentences.ts';
import { type Column, numberColumn, textColumn, withoutBlankColumns } from '../text/table.ts';
import { fairLuck, luckVerdict, SIGNIFICANCE } from '../verdicts.ts';
import { type Content, html, type Markup } from './markup.ts';
import { swatch, tableHtml } from './table.ts';

function gridsHtml(results: BacktestResults, { grids, strategies, baseline }: Luck): Content {
  if (grids.length === 0) return null;
  type Grid = Luck['grids'][number];
  const members = new Map(gridsIn(results.strategies).map((grid) => [grid.family, grid.members]));
  const ahead = ({ family }: Grid): number | null => {
    const leads = members.get(family)?.flatMap((index) => strategies[index].sharpeDifference ?? []) ?? [];
    return leads.length ? leads.filter(({ estimate }) => estimate > 0).length : null;
  };
  const columns: Column<Grid>[] = [
    textColumn('family', 'Grid', ({ family }) => family),
    numberColumn({ key: 'trials', label: 'Settings', format: decimal(0) }, ({ trials }) => trials),
    numberColumn({ key: 'ahead', label: 'Ahead', unit: `of ${baseline}`, format: decimal(0) }, ahead),
    textColumn('best', 'Best in hindsight', ({ best }) => best),
    numberColumn(
      { key: 'deflated', label: 'Deflated Sharpe', unit: 'against 0', format: share },
      (grid) => grid.deflatedSharpe,
    ),
    numberColumn({ key: 'overfit', label: 'Overfitting', format: share }, (grid) => grid.overfitProbability),
  ];
  return html`${tableHtml(withoutBlankColumns({ columns, rows: grids }), { id: 'luck-grids', label: 'Luck in grids' })}
<p class="small"><b>Deflated Sharpe ratio:</b> how sure it is that the best setting beats the risk-free rate by more than
the best of as many worthless ones would. In a rising market nearly anything passes: it says nothing about beating
${baseline}.<br><b>Probability of overfitting:</b> how often the setting that is best on half of
the history falls into the worse half of the grid on the rest. Picking at random gives about 50%.</p>`;
}

function leadsHtml({ strategies }: Luck, rows: number[], id: string): Markup {
  const interval = (
    key: 'sharpe' | 'cagr' | 'sharpeDifference' | 'cagrDifference',
    label: string,
    format: Format,
  ): Column<number> => ({
    key,
    label,
    align: 'right',
    cell: (row) => ({ text: withInterval(strategies[row][key], format), value: strategies[row][key]?.estimate }),
  });
  const columns: Column<number>[] = [
    textColumn('strategy', 'Strategy', (row) => strategies[row].name),
    textColumn('verdict', 'Verdict', (row) => luckVerdict(strategies[row]) ?? BLANK),
    numberColumn({ key: 'adjustedP', label: 'Adj. p', format: pValue }, (row) => strategies[row].adjustedP),
    interval('sharpeDifference', 'Lead in Sharpe', signed(decimal(2))),
    interval('sharpe', 'Sharpe', decimal(2)),
    interval('cagrDifference', 'Lead in CAGR', signed(percent(1))),
    interval('cagr', 'CAGR', percent(1)),
  ];
  return tableHtml(withoutBlankColumns({ rows, columns }), { id, label: 'Leads and intervals', mark: swatch });
}

export function luckHtml(results: BacktestResults): Content {
  const luck = fairLuck(results);
  if (!luck) return null;
  const { strategies, baseline, resamples, blockLength } = luck;
  const entries = entriesOf(results.strategies);
  const members = [...strategies.keys()].filter((index) => !entries.includes(index));
  const paired =
    strategies.length > 1 && ` All strategies get the same resamples, so a lead over ${baseline} is paired.`;
  const adjusted =
    strategies.some(({ adjustedP }) => adjustedP !== null) &&
    html`<br><b>Adjusted p:</b> Romano and Wolf's two-sided stepdown test of the leads in Sharpe ratio. If none is real, the
chance that any of the run's ${strategies.length - 1} gets a p of ${SIGNIFICANCE} or less is about ${share(SIGNIFICANCE)}. It cannot
allow for what you tried in other runs.`;
  return html`${lateStarts(results).map((sentence) => html`<p id="luck-guard" class="notice">${sentence}</p>`)}
${leadsHtml(luck, entries, 'luck-table')}
${members.length > 0 && html`<details class="members"><summary>The settings that were selected among</summary>${leadsHtml(luck, members, 'luck-members')}</details>`}
<p class="small"><b>95% intervals:</b> from ${countOf(resamples, 'history', 'histories')} made by drawing blocks of
about ${countOf(Math.round(blockLength), 'row')} from this one (a stationary bootstrap).${paired}${adjusted}</p>
${gridsHtml(results, luck)}`;
}
