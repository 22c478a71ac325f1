import { group, quantile, sum } from 'd3-array';
import { entrantsOf } from '../../config/grid.ts';
import type { ResolvedConfig } from '../../config/schema.ts';
import { average } from '../../engine/series.ts';
import { METRICS, type Spread, type Study } from '../findings.ts';
import { claimsOf } from './claims.ts';
import { meanInterval } from './paired.ts';
import type { SummaryTable } from './summary-table.ts';

export function studyOf(config: ResolvedConfig, table: SummaryTable): Study {
  const entrants = entrantsOf(config);
  const kind = config.data.simulate ? 'simulated' : 'sampled';
  const spreads = entrants.map((_, index) =>
    Object.fromEntries(METRICS.map((metric) => [metric, spreadOf(table.column(index, metric))])),
  ) as Study['spreads'];
  const { replications } = table;
  return {
    replications,
    kind,
    spreads,
    coverage: coverageOf(table),
    claims: claimsOf(entrants, table),
  };
}

function spreadOf(values: Float64Array): Spread | null {
  const defined = values.filter(Number.isFinite);
  if (defined.length === 0) return null;
  const [low, median, high] = [0.1, 0.5, 0.9].map((share) => quantile(defined, share) as number);
  return { mean: average(defined), median, low, high };
}

/** Members that share a set have the same coverage in every replication, and are listed once. */
function coverageOf(table: SummaryTable): Study['coverage'] {
  const { labels } = table;
  const sets = group(labels.keys(), (index) => {
    const { family, model, confidence, radiusScale } = labels[index];
    return JSON.stringify([family, model, confidence, radiusScale, sum(table.column(index, 'coverage'))]);
  });
  return [...sets.values()].flatMap(([index]) => {
    const { family, model, role, confidence, radiusScale } = labels[index];
    const interval = meanInterval(table.column(index, 'coverage'));
    if (!interval || confidence === null || role === 'selected') return [];
    const coverage = { ...interval, low: Math.max(0, interval.low), high: Math.min(1, interval.high) };
    return { family, model, confidence, radiusScale: radiusScale ?? 1, coverage };
  });
}
