import { group, quantile } from 'd3-array';
import { membersOf } from '../../config/grid.ts';
import type { Config } from '../../config/schema.ts';
import { METRICS, type Spread, type Study } from '../../results/format.ts';
import { average } from '../metrics.ts';
import { claimsOf } from './claims.ts';
import { meanInterval } from './paired.ts';
import type { SummaryTable } from './summary-table.ts';

export function studyOf({ data, estimation, strategies }: Config, table: SummaryTable): Study {
  const members = membersOf(strategies);
  const kind = data.simulate ? 'simulated' : 'sampled';
  const spreads = members.map((_, index) =>
    Object.fromEntries(METRICS.map((metric) => [metric, spreadOf(table.column(index, metric))])),
  ) as Study['spreads'];
  const { replications } = table;
  return {
    replications,
    kind,
    spreads,
    coverage: coverageOf(table),
    claims: claimsOf(members, table, estimation.centerFactors),
  };
}

function spreadOf(values: Float64Array): Spread | null {
  const defined = values.filter(Number.isFinite);
  if (defined.length === 0) return null;
  const [low, median, high] = [0.1, 0.5, 0.9].map((share) => quantile(defined, share) as number);
  return { mean: average(defined), median, low, high };
}

/** Once for each family and ω, since θ does not move a set. */
function coverageOf(table: SummaryTable): Study['coverage'] {
  const { labels } = table;
  const sets = group(labels.keys(), (index) => JSON.stringify([labels[index].family, labels[index].confidence]));
  return [...sets.values()].flatMap(([index]) => {
    const { family, model, confidence } = labels[index];
    const interval = meanInterval(table.column(index, 'coverage'));
    if (!interval || confidence === null) return [];
    const coverage = { ...interval, low: Math.max(0, interval.low), high: Math.min(1, interval.high) };
    return { family, model, confidence, coverage };
  });
}
