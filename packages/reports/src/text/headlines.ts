import type { BacktestResults, Results, StrategyResult, Study, Verdict } from '@robustfolio/backtest';
import { countOf, listSome } from '@robustfolio/core';
import { extent, greatest, max, sort, sum } from 'd3-array';
import { bounds, decimal, listOf, orBlank, percent, scientific, significant } from '../format.ts';
import { entriesOf, familiesIn } from '../lineup.ts';
import { fairLuck, isLeveraged, luckVerdict, metricOf, startsLate, targetCount, termInterval } from '../verdicts.ts';
import { allocationSentences } from './allocation-sentences.ts';
import { lateStarts, luckSentences, verdictSentence } from './luck-sentences.ts';
import { runSentence } from './run-sentence.ts';

const ratio = decimal(2);

/** A few plain sentences: what was run, what came out, and whether luck could explain it. */
export function headlines(results: Results): string[] {
  if (results.kind === 'allocation') return [...allocationSentences(results), ...openGaps(results)];
  const outcome = results.study
    ? [...claimSentences(results.study), ...medianReturns(results)]
    : [lateStarts, verdictSentence, leaders, luckSentences, sourceOfLead, tracking].flatMap((say) => say(results));
  return [runSentence(results), ...outcome, ...leverage(results), ...openGaps(results)];
}

function leaderBy(
  results: BacktestResults,
  metric: 'sharpe' | 'totalReturn',
  among = entriesOf(results.strategies),
): number | undefined {
  const rated = among.filter((index) => metricOf(results, index, metric) !== null);
  return greatest(rated, (index) => metricOf(results, index, metric));
}

function leaders(results: BacktestResults): string[] {
  const { strategies, benchmark, riskFree } = results;
  const [best, richest] = [leaderBy(results, 'sharpe'), leaderBy(results, 'totalReturn')];
  if (best === undefined || richest === undefined) return [];
  const { name, metrics, role } = strategies[best];
  const alone = entriesOf(strategies).length === 1;
  const grew = alone
    ? 'It turned'
    : `${richest === best ? 'It also' : strategies[richest].name} ended highest, turning`;
  const final = (wealth: number[]): string => orBlank(wealth.at(-1), significant);
  const rate = riskFree.some((value) => value !== 0) ? '' : ' at a risk-free rate of 0';
  return [
    `${name}${role === 'member' ? ', picked in hindsight,' : ''} had ${alone ? 'a Sharpe ratio of' : 'the highest Sharpe ratio,'} ` +
      `${orBlank(metrics.sharpe, ratio)}${rate}, with a return of ${orBlank(metrics.cagr, percent(1))} a year and a largest fall of ` +
      `${orBlank(metrics.maxDrawdown, percent(1))}. ${grew} 1 into ${final(strategies[richest].wealth)}` +
      `${benchmark ? `, against ${final(benchmark.wealth)} for ${benchmark.name}` : ''}.` +
      [...new Set([best, richest])].map((index) => standstill(strategies[index])).join(''),
  ];
}

/** A strategy that stood still for more than this share of its windows owes much of its result to that. */
const NOTABLE_STANDSTILL = 0.1;

function standstill(strategy: StrategyResult): string {
  const { infeasible, failed } = strategy.tally.counts;
  const [missed, all] = [infeasible + failed, infeasible + failed + targetCount(strategy)];
  if (missed <= NOTABLE_STANDSTILL * all || missed === all) return '';
  return ` But ${strategy.name} found no portfolio in ${missed} of ${all} windows, and then kept what it held.`;
}

const MOST_TRACKERS = 4;

/** What was realised, of the strategies whose risk is measured against an index. */
function tracking({ strategies, benchmark, config }: BacktestResults): string[] {
  const against = (family: string): unknown[] =>
    [config.strategies.find(({ name }) => name === family)?.relativeTo ?? []].flat();
  const trackers = entriesOf(strategies)
    .map((index) => strategies[index])
    .filter((strategy) => against(strategy.family).length > 0 && targetCount(strategy) > 0);
  if (trackers.length === 0) return [];
  if (!benchmark)
    return ["To see the tracking error that was realised, give the index's own series as data.benchmark."];
  const errors = trackers.map(({ name, metrics }) => `${orBlank(metrics.trackingError, percent(1))} for ${name}`);
  const caution = trackers.some(({ family }) => against(family).includes('index-weights'))
    ? ' That is the one aimed at only if data.indexWeights describes the same index.'
    : '';
  return [
    `The realised tracking error against ${benchmark.name}, a year, was ${listSome(errors, MOST_TRACKERS)}.${caution}`,
  ];
}

/** A loading that differs by less than this says little about a lead. */
const NOTABLE_LOADING = 0.1;

/** Shows a lead that is only a factor's return, or only a lower beta: the largest clear one, or else the largest. */
function sourceOfLead(results: BacktestResults): string[] {
  const { strategies, benchmark, data } = results;
  const luck = fairLuck(results);
  const clear = entriesOf(strategies).filter(
    (index) => luck && luckVerdict(luck.strategies[index]) === 'clearly better',
  );
  const leader = strategies[leaderBy(results, 'sharpe', clear.length ? clear : undefined) ?? -1];
  const baseline = strategies.find(({ name }) => name === luck?.baseline);
  if (!leader?.attribution || !baseline?.attribution || leader === baseline) return [];
  if ([leader, baseline].some(startsLate)) return [];
  const [own, other] = [leader.attribution.terms, baseline.attribution.terms];
  const [alpha, rival] = [leader, baseline].map(({ attribution }) => termInterval(attribution, 0, data.periodsPerYear));
  if (!alpha || !rival) return [];
  const yearly = percent(1);
  const tilts = own.slice(1).map((term, i) => ({ ...term, other: other[i + 1] }));
  const paid = greatest(
    tilts.filter((tilt) => Math.abs(tilt.coefficient - tilt.other.coefficient) >= NOTABLE_LOADING),
    (tilt) => tilt.contribution - tilt.other.contribution,
  );
  const gain = paid ? data.periodsPerYear * (paid.contribution - paid.other.contribution) : 0;
  const [beta, rivalBeta] = [leader.metrics.beta, baseline.metrics.beta];
  return [
    [
      `After ${own.length > 2 ? 'the factors' : `its loading on ${own[1].term}`}, ${leader.name} has an alpha of ${yearly(alpha.estimate)} a year (${bounds(alpha, yearly)}), ` +
        `against ${yearly(rival.estimate)} for ${baseline.name}.`,
      beta !== null &&
        rivalBeta !== null &&
        `Its beta to ${benchmark?.name} is ${ratio(beta)}, against ${ratio(rivalBeta)}.`,
      paid && gain >= 0.001 && `Its different loading on ${paid.term} earned it ${yearly(gain)} a year more.`,
    ]
      .filter(Boolean)
      .join(' '),
  ];
}

function leverage(results: BacktestResults): string[] {
  const { strategies } = results;
  const gross = (index: number): number | null => metricOf(results, index, 'grossExposure');
  const leveraged = sort(
    entriesOf(strategies).filter((index) => isLeveraged(strategies[index])),
    (index) => -(gross(index) ?? 0),
  );
  if (leveraged.length === 0) return [];
  const most = gross(leveraged[0]);
  const who = leveraged.length > 1 ? `${leveraged.length} strategies` : strategies[leveraged[0]].name;
  if (most === null) return [`${who} sold short or borrowed.`];
  const whose = leveraged.length > 1 ? `most of all ${strategies[leveraged[0]].name}: its` : 'and its';
  return [`${who} sold short or borrowed, ${whose} gross exposure averaged ${ratio(most)} times its wealth.`];
}

/** Portfolios that meet every limit and were traded, but are not proven the best. */
function openGaps(results: Results): string[] {
  const tallies = results.strategies.map((strategy) => {
    if ('tally' in strategy)
      return { ...strategy, count: strategy.tally.counts.feasible, gap: strategy.tally.largestGap };
    return { ...strategy, count: Number(strategy.rebalance.status === 'feasible'), gap: strategy.rebalance.gap };
  });
  const open = tallies.filter(({ count }) => count > 0);
  if (open.length === 0) return [];
  const total = sum(open, ({ count }) => count);
  const names = open.map(({ name, count }) => (open.length > 1 && total > open.length ? `${name} (${count})` : name));
  const where = results.kind === 'backtest' && results.study ? ' in the first replication' : '';
  const largest = orBlank(
    max(open, ({ gap }) => gap),
    scientific,
  );
  return [
    `${countOf(total, results.kind === 'backtest' ? 'rebalance' : 'target')}${where} ${total === 1 ? 'is' : 'are'} feasible but not proven optimal: ` +
      `${listSome(names, 4)}. The largest gap is ${largest}, in the objective's units. A higher nodeLimit may close it.`,
  ];
}

const CLAIMED = {
  confidence: 'its confidence level',
  diversification: 'diversification',
  cost: 'trading cost',
  wealth: 'wealth growth',
};

function claimSentences({ claims }: Study): string[] {
  const phrases: [Verdict, string][] = [
    ['holds', 'holds'],
    ['does not hold', 'does not hold'],
    ['inconclusive', 'is inconclusive'],
  ];
  const tested = claims.filter(({ difference }) => difference);
  const parts = phrases.flatMap(([verdict, phrase]) => {
    const topics = tested.filter((claim) => claim.verdict === verdict).map(({ id }) => CLAIMED[id]);
    return topics.length ? [`${phrase} on ${listOf(topics)}`] : [];
  });
  if (parts.length === 0) return [];
  const untested = claims.some(({ id, difference }) => id === 'confidence' && !difference);
  const aside = untested ? ' Its confidence level can be tested only on simulated markets.' : '';
  return [`The paper's case for the joint set over the separable one ${parts.join('; it ')}.${aside}`];
}

const MOST_FAMILIES = 6;

function medianReturns(results: BacktestResults): string[] {
  const families = familiesIn(results.strategies);
  const parts = families.flatMap(({ family, members, selected }) => {
    const [low, high] = extent(selected === undefined ? members : [selected], (index) =>
      metricOf(results, index, 'totalReturn'),
    );
    if (low === undefined) return [];
    const format = percent(Math.abs(high) < 0.1 ? 1 : 0);
    return `${format(low) === format(high) ? format(low) : bounds({ low, high }, format)} for ${results.strategies[selected ?? -1]?.name ?? family}`;
  });
  const varies = families.length < entriesOf(results.strategies).length ? ', depending on the setting,' : '';
  return [
    `The median return${varies} was ${parts.length > MOST_FAMILIES ? listSome(parts, MOST_FAMILIES) : listOf(parts)}.`,
  ];
}
