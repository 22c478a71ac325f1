import type { FactorModel } from '@robustfolio/core';
import { exposuresOf } from '../exposures.ts';
import { boxOf } from '../limits/bounds.ts';
import type { Sum } from '../limits/row.ts';
import type { Setting } from '../objectives/goal.ts';

/** Some of the assets, each with its bounds and its switch z, which is 1 outside the perspective relaxation. */
export interface Selection {
  assets: number[];
  switches: number[];
  lower: number[];
  upper: number[];
}

/**
 * The same problem on the selected assets, with the same factors and rows, so that its multipliers price the whole.
 * An asset with switch z is z of itself that may be held, and 1 − z that is not: its terms f(φ) become z·f(φ/z).
 * Whatever is not held still counts against a benchmark and as a sale. One last asset, fixed at 0, stands for all that.
 */
export function restrict({ set, region, penalty }: Setting, selection: Selection): Setting {
  const { assets, switches } = selection;
  const { benchmark, net, cashReturn } = region;
  const count = assets.length;
  const unheld = new Array<number>(region.lower.length).fill(1);
  const place = new Array<number>(unheld.length).fill(-1);
  for (let k = 0; k < count; k++) {
    unheld[assets[k]] = 1 - switches[k];
    place[assets[k]] = k;
  }

  const centred = (centre: Float64Array): Float64Array => {
    const result = picked(centre, selection, 1);
    for (let i = 0; i < unheld.length; i++) result[count] += unheld[i] * Math.abs(centre[i]);
    return result;
  };
  const restricted = (sum: Sum): Sum => {
    if (sum.kind === 'distance') return { ...sum, centre: centred(sum.centre) };
    if (sum.kind === 'linear') return { ...sum, slopes: picked(sum.slopes, selection, 0) };
    return { ...sum, assets: sum.assets.filter((i) => place[i] >= 0).map((i) => place[i]) };
  };

  const isSeparable = set.kind === 'separable';
  const model = pickedModel(set.model, selection, isSeparable);
  const relativeTo = benchmark && picked(benchmark, selection, 1);
  if (relativeTo) {
    relativeTo[count] = 1;
    fillLast(model, set.model, benchmark, unheld, isSeparable);
  }
  const { lower, upper, lowerSum, upperSum } = boxOf(
    new Float64Array(selection.lower.concat(0)),
    new Float64Array(selection.upper.concat(0)),
  );
  const rows = region.rows.map((row) => ({ ...row, sum: restricted(row.sum) }));
  return {
    set: { ...set, model },
    region: {
      lower,
      upper,
      lowerSum,
      upperSum,
      net,
      rows,
      benchmark: relativeTo,
      cashReturn,
      isNonEmpty: !rows.length,
    },
    penalty: penalty && { rate: penalty.rate, holdings: centred(penalty.holdings) },
  };
}

/** Each selected value times z to the power −1, 0 or 1, and a last one of 0. */
function picked(values: Float64Array, { assets, switches }: Selection, power: number): Float64Array {
  const result = new Float64Array(assets.length + 1);
  for (let k = 0; k < assets.length; k++) {
    result[k] = values[assets[k]] * (power > 0 ? switches[k] : power < 0 ? 1 / switches[k] : 1);
  }
  return result;
}

function pickedModel(model: FactorModel, selection: Selection, isSeparable: boolean): FactorModel {
  const { assets: n, factors, rows, whitened } = model;
  const { assets } = selection;
  const size = assets.length + 1;
  const exposures = new Float64Array(factors * size);
  const all = whitened.exposures;
  for (let j = 0; j < factors; j++) {
    for (let k = 0; k < assets.length; k++) exposures[j * size + k] = all[j * n + assets[k]];
  }
  // The separable radius is linear in |φ|, so a switch leaves it alone.
  const residualVariance = picked(model.residualVariance, selection, isSeparable ? 0 : -1);
  const isShared = model.specificVariance === model.residualVariance && !isSeparable;
  return {
    assets: size,
    factors,
    rows,
    mean: picked(model.mean, selection, 0),
    residualVariance,
    specificVariance: isShared ? residualVariance : picked(model.specificVariance, selection, -1),
    whitened: { ...whitened, exposures },
  };
}

/** Makes the last asset the part of the benchmark that is not held. */
function fillLast(
  part: FactorModel,
  whole: FactorModel,
  benchmark: Float64Array,
  unheld: number[],
  isSeparable: boolean,
): void {
  const last = part.assets - 1;
  const missing = benchmark.map((weight, i) => unheld[i] * weight);
  let [mean, specific, residual] = [0, 0, 0];
  for (let i = 0; i < missing.length; i++) {
    const square = missing[i] * benchmark[i];
    mean += whole.mean[i] * missing[i];
    specific += whole.specificVariance[i] * square;
    residual += isSeparable
      ? Math.sqrt(whole.residualVariance[i]) * Math.abs(missing[i])
      : whole.residualVariance[i] * square;
  }
  part.mean[last] = mean;
  part.specificVariance[last] = specific;
  part.residualVariance[last] = isSeparable ? residual * residual : residual;
  exposuresOf(whole, missing).forEach((exposure, j) => {
    part.whitened.exposures[j * part.assets + last] = exposure;
  });
}
