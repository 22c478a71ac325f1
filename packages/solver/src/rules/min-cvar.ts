import { checkKeys, EstimationError, type FactorModel, InputError, type ReturnBlock } from '@robustfolio/core';
import { withinLimits } from '../feasibility.ts';
import { ATTEMPTS, type LinearRow, minimise } from '../linear/program.ts';
import { regionProgram } from '../linear/region-program.ts';
import { unproven, verdict } from '../objectives/goal.ts';
import { GAP_TOLERANCE, type Mandate, type Solution } from '../problem.ts';
import { checkedWeights, isInside, type Region, regionKnowing, yardstickOf } from '../region.ts';
import { meanAndVariance, Scenarios, tailMean } from './scenarios.ts';

export interface MinCvarOptions extends Omit<Mandate, 'nodeLimit'> {
  /** The loss is averaged over the worst 1 − `level` of the rows. The default is 0.95. */
  level?: number;
  /** The factor model whose loadings `exposures` limits refer to. */
  regression?: FactorModel;
}

const KEYS = ['level', 'constraints', 'holdings', 'relativeTo', 'cashReturn', 'regression'];
const RISKLESS = 1e-6;
/** The rows to add at a time, beyond those of the tail itself. */
const EXTRA_ROWS = 10;

/** The least mean loss over the window's worst rows. `mean` and `variance` are the window's own, of the same returns. */
export function minCvar(block: ReturnBlock, rows: number, options: MinCvarOptions = {}): Solution {
  checkKeys(options, KEYS, 'min-cvar');
  const { level = 0.95, constraints, regression } = options;
  const assets = block.columns.length;
  if (!(typeof level === 'number' && level > 0 && level < 1)) {
    throw new InputError(`level is ${level}. Give a probability between 0 and 1, such as 0.95.`);
  }
  for (const key of ['maxAssets', 'minPosition'] as const) {
    if (constraints?.[key] === undefined) continue;
    throw new InputError(`min-cvar takes linear limits only. Leave out ${key}, or use another model.`);
  }
  if (constraints?.exposures?.length && regression?.assets !== assets) {
    throw new InputError('exposures limits on min-cvar need regression, a factor model of the same assets.');
  }
  if (rows < 2) throw new EstimationError('min-cvar needs a window of at least 2 rows. Lengthen the window.');
  const holdings = options.holdings && checkedWeights('holdings', options.holdings, assets);
  const region = regionKnowing(
    { assets, model: regression, holdings },
    constraints ?? {},
    yardstickOf(assets, options),
  );
  const scenarios = new Scenarios(block, rows, region);
  return withinLimits(region, (within) => {
    const tail = (1 - level) * rows;
    let solution = leastTailLoss(scenarios, tail, within, ATTEMPTS[0]);
    // Rows that may conflict are reconciled before more is tried.
    for (const attempt of within.isNonEmpty ? ATTEMPTS.slice(1) : []) {
      if (solution.status === 'failed') solution = leastTailLoss(scenarios, tail, within, attempt);
    }
    return solution;
  });
}

/**
 * Rockafellar and Uryasev (2000): the least α + Σuₜ/tail, with uₜ ≥ lossₜ − α and uₜ ≥ 0. Most rows never reach the tail,
 * so a row joins the program only once its loss exceeds α. Leaving rows out can only lower the bound, so it still holds.
 */
function leastTailLoss(scenarios: Scenarios, tail: number, region: Region, attempt: Record<string, number>): Solution {
  const { assets, rows, averageSd } = scenarios;
  // Among riskless assets the sd is rounding error, and no measure of anything.
  const largest = scenarios.largestLoss(1);
  const unit = averageSd > RISKLESS * largest ? averageSd : largest || 1;
  const program = regionProgram(region);
  const threshold = program.columns.length;
  const reach = (2 * scenarios.largestLoss(program.mostGross)) / unit;
  const [lower, upper] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  program.columns.push({ cost: 1, lower, upper, reach });
  // A tail of less than a row is the worst row.
  for (let row = 0; row < rows; row++) program.columns.push({ cost: 1 / Math.max(1, tail), lower: 0, upper, reach });

  const waiting = new Set(Array(rows).keys());
  const worstAbove = (floor: number, weights: Float64Array): LinearRow[] => {
    const losses = scenarios.losses(weights);
    const worst = [...waiting].filter((row) => losses[row] > floor).sort((a, b) => losses[b] - losses[a]);
    return worst.slice(0, Math.ceil(tail) + EXTRA_ROWS).map((row) => {
      waiting.delete(row);
      const indices = new Int32Array(assets + 2);
      const values = new Float64Array(assets + 2).fill(1);
      for (let i = 0; i < assets; i++) {
        indices[i] = i;
        values[i] = scenarios.gains[row][i] / unit;
      }
      indices.set([threshold, threshold + 1 + row], assets);
      return { indices, values, min: scenarios.offsets[row] / unit, max: upper };
    });
  };
  program.rows = program.rows.concat(worstAbove(lower, new Float64Array(assets).fill(1 / assets)));
  const vertex = minimise(
    program,
    (values) => worstAbove(unit * values[threshold], values.subarray(0, assets)),
    attempt,
  );
  if (!vertex) return { status: 'failed', reason: 'HiGHS found no optimum of the linear program.' };

  const weights = region.lower.map((least, i) => Math.min(Math.max(vertex.values[i], least), region.upper[i]) + 0);
  if (!isInside(region, weights)) return unproven(Number.NaN);
  const losses = scenarios.losses(weights);
  const objective = tailMean(losses, tail);
  const [gap, scale] = [Math.max(0, objective - unit * vertex.bound), Math.abs(objective) + averageSd];
  // Among riskless assets the scale can be all but 0. Only then does a gap of mere rounding error count as none.
  const isRounding = gap > GAP_TOLERANCE * scale && gap <= 32 * Number.EPSILON * largest;
  return verdict({ weights, ...meanAndVariance(losses) }, objective, isRounding ? 0 : gap, scale);
}
