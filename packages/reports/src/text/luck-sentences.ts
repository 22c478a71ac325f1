/** Whether luck could explain a backtest's outcome. */
import type { BacktestResults, Luck } from '@robustfolio/backtest';
import { countOf, listSome } from '@robustfolio/core';
import { greatest } from 'd3-array';
import { bounds, decimal, listOf, pValue, share } from '../format.ts';
import { entriesOf, gridsIn } from '../lineup.ts';
import { fairLuck, hasTarget, type LuckVerdict, luckVerdict, startsLate, targetCount } from '../verdicts.ts';

const ratio = decimal(2);
const MOST_GRIDS = 3;
/** In letters. Longer lists of names are counted. */
const LONGEST_LIST = 130;

export function lateStarts({ strategies, luck }: BacktestResults): string[] {
  const late = strategies.filter(startsLate).map((strategy) => {
    const { name, rebalances, stride } = strategy;
    const first = rebalances.find(hasTarget);
    if (first) return `${name} until ${stride > 1 ? 'about ' : ''}${first.date}`;
    return `${name} ${targetCount(strategy) ? 'at first' : 'throughout'}`;
  });
  if (late.length === 0) return [];
  const hasBaseline = strategies.some((strategy) => startsLate(strategy) && strategy.name === luck?.baseline);
  const remedy = strategies.filter(startsLate).every(targetCount)
    ? 'set a later rebalance.start'
    : 'see the warning for the cause';
  const advice =
    strategies.length > 1
      ? ` That comparison is not like for like, and gets no verdict: ${remedy}${hasBaseline && strategies.length > 2 ? ', or choose another luck.baseline' : ''}.`
      : '';
  return [`For want of a solution, wealth stayed in cash for ${listSome(late, 4)}.${advice}`];
}

/** The answer in a sentence, where there is more than one comparison. */
export function verdictSentence(results: BacktestResults): string[] {
  const luck = fairLuck(results);
  const judged = luck?.strategies.filter(luckVerdict) ?? [];
  if (!luck || judged.length < 2) return [];
  const entries = new Set(entriesOf(results.strategies).map((index) => results.strategies[index].name));
  const [better, worse] = (['clearly better', 'clearly worse'] as LuckVerdict[]).map((verdict) =>
    judged.filter((row) => luckVerdict(row) === verdict).map(({ name }) => name),
  );
  const allowing = `allowing for ${judged.length} comparisons${luck.strategies.length > entries.size ? " (grids' members included)" : ''}`;
  if (better.length + worse.length === 0) {
    return [`No Sharpe ratio is clearly better or worse than that of ${luck.baseline}, ${allowing}.`];
  }
  const some = (names: string[]): string => {
    const own = names.filter((name) => entries.has(name));
    const named =
      own.length > 1 && own.join().length > LONGEST_LIST ? [countOf(own.length, 'strategy', 'strategies')] : own;
    const members = names.length > own.length ? ["some of the selected grids' fixed settings"] : [];
    return listOf([...named, ...members]) || 'none';
  };
  return [
    `Clearly better than ${luck.baseline} in Sharpe ratio, ${allowing}: ${some(better)}. Clearly worse: ${some(worse)}.`,
  ];
}

function soleSharpe({ strategies: [{ sharpe }] }: Luck): string[] {
  if (!sharpe) return [];
  const verdict = sharpe.low > 0 || sharpe.high < 0 ? 'excludes 0' : 'includes 0, so luck could explain it';
  return [`The Sharpe ratio's 95% interval, ${bounds(sharpe, ratio)}, ${verdict}.`];
}

function leadSentence({ strategies }: BacktestResults, luck: Luck): string[] {
  const rivals = entriesOf(strategies).map((index) => luck.strategies[index]);
  const nearest = greatest(rivals, ({ sharpeDifference }) => sharpeDifference?.estimate ?? -Infinity);
  if (!nearest?.sharpeDifference) return [];
  const { name, sharpeDifference: gap, adjustedP } = nearest;
  const ahead = gap.estimate > 0;
  const [leader, other] = ahead ? [name, luck.baseline] : [luck.baseline, name];
  const interval = bounds(ahead ? gap : { low: -gap.high, high: -gap.low }, ratio);
  const size = `${ratio(Math.abs(gap.estimate))} in Sharpe ratio (95% interval ${interval}${luck.strategies.length > 2 ? ' on its own' : ''})`;
  if (adjustedP === null) {
    return [
      `${leader} led ${other} by ${size}. Run the backtest again for a verdict that allows for the number of tries.`,
    ];
  }
  const could = luckVerdict(nearest) === 'could be luck';
  const verdict = could ? 'Luck could explain' : 'Luck alone is unlikely to explain';
  const p = `${luck.strategies.length > 2 ? 'an adjusted' : 'a'} p of ${pValue(adjustedP)}`;
  return [
    `${verdict} the lead of ${leader} over ${other}: ${size}, ${could && (gap.low > 0 || gap.high < 0) ? 'but' : 'with'} ${p}.`,
  ];
}

/** Of grids without `select`, whose best member is picked in hindsight. */
function gridSentences({ strategies }: BacktestResults, luck: Luck): string[] {
  const grids = gridsIn(strategies).filter(({ selected }) => selected === undefined);
  return grids.slice(0, MOST_GRIDS).flatMap(({ family, members }, place) => {
    const { deflatedSharpe = null, overfitProbability = null } =
      luck.grids.find((grid) => grid.family === family) ?? {};
    const leads = members.flatMap((index) => luck.strategies[index].sharpeDifference?.estimate ?? []);
    const ahead = leads.filter((lead) => lead > 0).length;
    const comparison =
      leads.length === members.length
        ? `${ahead === members.length ? 'All' : ahead || 'None'} of the ${members.length} settings of ${family} had a higher Sharpe ratio than ${luck.baseline}.`
        : `${family} has ${members.length} settings.`;
    const meaning = place ? '' : ', which tests only that it beats the risk-free rate after so many tries';
    const facts = [
      ...(deflatedSharpe === null
        ? []
        : [`The best one's deflated Sharpe ratio is ${share(deflatedSharpe)}${meaning}.`]),
      ...(overfitProbability === null ? [] : [`The probability of overfitting is ${share(overfitProbability)}.`]),
    ];
    return facts.length ? [[comparison, ...facts].join(' ')] : [];
  });
}

export function luckSentences(results: BacktestResults): string[] {
  if (results.strategies.every(startsLate)) return [];
  const luck = fairLuck(results);
  if (!luck) {
    const why = results.config.luck.resamples === 0 ? 'luck.resamples is 0' : 'the run has too few rows';
    return [`Whether luck could explain this was not tested: ${why}.`];
  }
  return luck.strategies.length === 1
    ? soleSharpe(luck)
    : [...leadSentence(results, luck), ...gridSentences(results, luck)];
}
