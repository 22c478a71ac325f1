import { group, mean, sort } from 'd3-array';
import { type Entrant, isMember, type Member } from '../../config/grid.ts';
import { minus } from '../../engine/series.ts';
import type { Claim, Comparison, Metric, Verdict } from '../findings.ts';
import { compare, meanInterval, PAIRED_RULE } from './paired.ts';
import type { SummaryTable } from './summary-table.ts';

/** How far the joint set's coverage may be from ω and still count as what it claims. */
const COVERAGE_MARGIN = 0.03;

/** Two strategies, by position, that differ in their set alone. */
interface Pair {
  joint: number;
  separable: number;
  riskAversion: number | null;
  confidence: number;
  /** Whether the set is the paper's, which is meant to hold the truth with probability ω. */
  claimsCoverage: boolean;
}

type Statement = Pick<Claim, 'id' | 'statement' | 'metric' | 'measure'> & { higher: 'joint' | 'separable' };

const COVERAGE: Statement = {
  id: 'confidence',
  statement: "The joint set has the confidence it claims, and the separable set's is higher",
  metric: 'coverage',
  measure: 'coverage, separable − joint',
  higher: 'separable',
};

const PERFORMANCE: Statement[] = [
  {
    id: 'diversification',
    statement: 'Joint portfolios are more diversified',
    metric: 'diversification',
    measure: 'weights above 1%, joint − separable',
    higher: 'joint',
  },
  {
    id: 'cost',
    statement: 'Joint portfolios cost less to trade',
    metric: 'targetTurnover',
    measure: 'target turnover, separable − joint',
    higher: 'separable',
  },
  {
    id: 'wealth',
    statement: 'Joint portfolios grow wealth faster',
    metric: 'totalReturn',
    measure: 'total return, joint − separable',
    higher: 'joint',
  },
];

/** The paper's four claims, judged on a study's replications. */
export function claimsOf(entrants: readonly Entrant[], table: SummaryTable): Claim[] {
  const pairs = pairsOf(entrants);
  if (pairs.length === 0) return [];
  const testable = pairs.filter(({ claimsCoverage }) => claimsCoverage);
  return [
    testable.length > 0 ? coverageClaim(testable, table) : untestable(coverageClaim(pairs, table)),
    ...PERFORMANCE.map((statement) => performanceClaim(statement, pairs, table)),
  ];
}

function pairsOf(entrants: readonly Entrant[]): Pair[] {
  const members = entrants as Member[];
  const places = [...entrants.keys()].filter((place) => isMember(entrants[place]));
  const alike = group(places, (place) => {
    const { settings, estimation, rebalance } = members[place];
    const apart = { name: '', model: '', criticalValue: '', select: '', estimation, rebalance };
    const shared = { tradePenaltyBps: 0, constraints: {}, ...settings, ...apart };
    return JSON.stringify(sort(Object.entries(shared), ([key]) => key));
  });
  return [...alike.values()].flatMap((indices) => {
    const [joint, separable] = ['joint', 'separable'].map((model) =>
      indices.find((index) => members[index].label.model === model),
    );
    if (joint === undefined || separable === undefined) return [];
    const { label, settings, estimation } = members[joint];
    const claimsCoverage = !estimation.centerFactors && settings.mean === 'regression' && label.radiusScale === 1;
    return {
      joint,
      separable,
      riskAversion: label.riskAversion,
      confidence: label.confidence as number,
      claimsCoverage,
    };
  });
}

function differencesOf(pair: Pair, metric: Metric, higher: Statement['higher'], table: SummaryTable): Float64Array {
  const [joint, separable] = [table.column(pair.joint, metric), table.column(pair.separable, metric)];
  return higher === 'joint' ? minus(joint, separable) : minus(separable, joint);
}

/** Settings share their replications, so they are averaged within each before they are compared. */
function pooled(settings: readonly Float64Array[]): Comparison {
  return compare(settings[0].map((_, replication) => mean(settings, (each) => each[replication]) ?? Number.NaN));
}

function performanceClaim({ higher, ...statement }: Statement, pairs: Pair[], table: SummaryTable): Claim {
  const differences = pairs.map((pair) => differencesOf(pair, statement.metric, higher, table));
  const cells = pairs.map(({ riskAversion, confidence }, index) => ({
    riskAversion,
    confidence,
    ...compare(differences[index]),
  }));
  const overall = pooled(differences);
  const contradicted = cells.some(({ verdict }) => verdict !== 'inconclusive' && verdict !== overall.verdict);
  const rule =
    `${PAIRED_RULE} The difference is averaged over the settings of θ and ω; if one of them alone gives the opposite ` +
    'verdict, the claim is inconclusive.';
  return { ...statement, ...overall, verdict: contradicted ? 'inconclusive' : overall.verdict, rule, cells };
}

function coverageClaim(pairs: Pair[], table: SummaryTable): Claim {
  const { higher, ...statement } = COVERAGE;
  // A set does not depend on θ, so one pair speaks for each ω.
  const levels = [...group(pairs, ({ confidence }) => confidence).values()].map(([pair]) => pair);
  const differences = levels.map((pair) => differencesOf(pair, 'coverage', higher, table));
  const cells = levels.map(({ joint, confidence }, index) => {
    const comparison = compare(differences[index]);
    const verdict = allOf([comparison.verdict, calibration(table.column(joint, 'coverage'), confidence)]);
    return { riskAversion: null, confidence, ...comparison, verdict };
  });
  const points = 100 * COVERAGE_MARGIN;
  const rule =
    `It holds if, at every ω, the joint set's coverage is within ${points} points of ω and the separable set's is ` +
    `higher by the rule of the other claims. It does not hold if, at some ω, the joint set's whole interval is further ` +
    `off or the separable set's coverage is lower. Real data has no known truth to cover.`;
  return { ...statement, ...pooled(differences), verdict: allOf(cells.map(({ verdict }) => verdict)), rule, cells };
}

function untestable(claim: Claim): Claim {
  const rule =
    'With centerFactors, another mean or a radiusScale, no set is meant to hold the true μ with probability ω, so the ' +
    "paper's claim is not tested.";
  const verdict = 'inconclusive';
  return { ...claim, rule, verdict, cells: claim.cells.map((cell) => ({ ...cell, verdict })) };
}

function calibration(coverages: Float64Array, confidence: number): Verdict {
  const coverage = meanInterval(coverages);
  if (!coverage) return 'inconclusive';
  if (Math.abs(coverage.estimate - confidence) <= COVERAGE_MARGIN) return 'holds';
  const far = coverage.low > confidence + COVERAGE_MARGIN || coverage.high < confidence - COVERAGE_MARGIN;
  return far ? 'does not hold' : 'inconclusive';
}

function allOf(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes('does not hold')) return 'does not hold';
  return verdicts.includes('inconclusive') ? 'inconclusive' : 'holds';
}
