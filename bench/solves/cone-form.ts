/**
 * The reduced problems of docs/solver.md as second-order cone programs with O(n + m) variables, for other solvers:
 * minimise ½xᵀPx + cᵀx subject to b − Ax lying in a product of cones. Returns are in per cent.
 */
import { type FactorModel, loadingRow, type UncertaintySet } from '@robustfolio/core';
import type { Problem } from '@robustfolio/solver';
import { group, range, sum } from 'd3-array';

export interface ConeForm {
  cost: number[];
  /** P's diagonal. */
  curvature: number[];
  /** A, by columns. */
  matrix: { values: number[]; rows: number[]; starts: number[] };
  right: number[];
  /** The rows are equations, then inequalities, then cones of these sizes. */
  equations: number;
  inequalities: number;
  cones: number[];
  /** The minimum, times this, is the problem's objective. The first variables are the weights. */
  toObjective: number;
}

const PER_CENT = 100;
const ONE = -1;

/** An affine expression, as pairs of a variable (or ONE) and its coefficient. */
type Affine = [number, number][];

const constant = (value: number): Affine => [[ONE, value]];
const times = (factor: number, terms: Affine): Affine => terms.map(([variable, value]) => [variable, factor * value]);
const plus = (...parts: Affine[]): Affine => parts.flat();
const minus = (left: Affine, right: Affine): Affine => plus(left, times(-1, right));

class Builder {
  variables = 0;
  readonly zero: Affine[] = [];
  readonly notNegative: Affine[] = [];
  readonly cones: Affine[][] = [];

  variable(): Affine {
    return [[this.variables++, 1]];
  }

  atLeastSize(value: Affine): Affine {
    const size = this.variable();
    this.notNegative.push(minus(size, value), plus(size, value));
    return size;
  }

  atLeastNorm(vector: Affine[]): Affine {
    const norm = this.variable();
    this.cones.push([norm, ...vector]);
    return norm;
  }

  /** A new variable that is at least ‖vector‖²/divisor. */
  atLeastSquareOver(vector: Affine[], divisor: Affine): Affine {
    const ratio = this.variable();
    this.cones.push([plus(ratio, divisor), minus(ratio, divisor), ...vector.map((entry) => times(2, entry))]);
    return ratio;
  }

  finish(given: Affine, curvature: number[], toObjective: number): ConeForm {
    // The form has no constant cost, so a variable that is held at 1 carries it.
    const one = given.some(([variable]) => variable === ONE) ? this.variable() : undefined;
    if (one) this.zero.push(minus(one, constant(1)));
    const cost: Affine = given.map(([variable, value]) => [one && variable === ONE ? one[0][0] : variable, value]);
    const rows = [...this.zero, ...this.notNegative, ...this.cones.flat()];
    const columns = range(this.variables).map(() => new Map<number, number>());
    const right = rows.map(() => 0);
    rows.forEach((terms, row) => {
      for (const [variable, value] of terms) {
        if (variable === ONE) right[row] += value;
        else if (value !== 0) columns[variable].set(row, (columns[variable].get(row) ?? 0) - value);
      }
    });
    const starts = [0];
    for (const column of columns) starts.push(starts[starts.length - 1] + column.size);
    const costs = columns.map(() => 0);
    for (const [variable, value] of cost) costs[variable] += value;
    return {
      cost: costs,
      curvature: columns.map((_, variable) => curvature[variable] ?? 0),
      matrix: {
        values: columns.flatMap((column) => [...column.values()]),
        rows: columns.flatMap((column) => [...column.keys()]),
        starts,
      },
      right,
      equations: this.zero.length,
      inequalities: this.notNegative.length,
      cones: this.cones.map((cone) => cone.length),
      toObjective,
    };
  }
}

function limitedWeights(
  builder: Builder,
  model: FactorModel,
  problem: Problem,
): { weights: Affine[]; lower: number[] } {
  const { assets } = model;
  const { minWeight = 0, maxWeight = Number.POSITIVE_INFINITY, groups = [] } = problem.constraints ?? {};
  const { netExposure = 1, maxGross, maxTurnover, exposures = [] } = problem.constraints ?? {};
  const at = (bound: number | ArrayLike<number>, i: number): number => (typeof bound === 'number' ? bound : bound[i]);
  const keepWithin = (value: Affine, min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY): void => {
    if (Number.isFinite(min)) builder.notNegative.push(minus(value, constant(min)));
    if (Number.isFinite(max)) builder.notNegative.push(minus(constant(max), value));
  };
  const weights = range(assets).map(() => builder.variable());
  if (typeof netExposure === 'number') builder.zero.push(minus(weights.flat(), constant(netExposure)));
  else keepWithin(weights.flat(), netExposure.min, netExposure.max);
  for (let i = 0; i < assets; i++) keepWithin(weights[i], at(minWeight, i), at(maxWeight, i));
  for (const { assets: members, min, max } of groups) keepWithin(plus(...members.map((i) => weights[i])), min, max);
  for (const { factor, min, max } of exposures) {
    const loadings = loadingRow(model, factor);
    keepWithin(
      weights.flatMap((weight, i) => times(loadings[i], weight)),
      min,
      max,
    );
  }
  const keepNear = (centre: number | ArrayLike<number> | undefined, most: number | undefined): void => {
    if (centre === undefined || most === undefined) return;
    const distances = weights.map((weight, i) => builder.atLeastSize(minus(weight, constant(at(centre, i)))));
    keepWithin(distances.flat(), undefined, most);
  };
  keepNear(0, maxGross);
  keepNear(problem.holdings, maxTurnover);
  return { weights, lower: range(assets).map((i) => at(minWeight, i)) };
}

/** With `quadratic`, for a solver that takes P, (20) and (22) put θφᵀDφ there unless the set needs its cone anyway. */
export function coneForm(set: UncertaintySet, problem: Problem, quadratic: boolean): ConeForm {
  const { assets: n, rows, mean: means, residualVariance, specificVariance, whitened } = set.model;
  const { factorMean, factorVariance, exposures } = whitened;
  const builder = new Builder();
  const { weights, lower } = limitedWeights(builder, set.model, problem);
  const { relativeTo, cashReturn = 0 } = problem;
  const position = relativeTo ? weights.map((weight, i) => minus(weight, constant(relativeTo[i]))) : weights;
  const weighted = (coefficient: (i: number) => number, terms = position): Affine[] =>
    terms.map((term, i) => times(PER_CENT * coefficient(i), term));
  const isRiskAdjusted = 'riskAversion' in problem;
  const theta = isRiskAdjusted ? problem.riskAversion / PER_CENT : 1;
  const isJoint = set.kind === 'joint' && isRiskAdjusted;
  const interceptVariance = 1 / rows + sum(factorMean, (b) => b * b);

  // σ, of which the portfolio's radius is a multiple.
  const residualSd = (i: number): number => Math.sqrt(residualVariance[i]);
  const isEllipsoid = set.kind === 'joint' || set.kind === 'projected';
  let sigma: Affine = [];
  if (isEllipsoid || set.kind === 'mean-ellipsoid') sigma = builder.atLeastNorm(weighted(residualSd));
  if (set.kind === 'separable') {
    const sizes = position.map((held, i) => (lower[i] < 0 || relativeTo ? builder.atLeastSize(held) : held));
    sigma = builder.variable();
    builder.zero.push(minus(sigma, weighted(residualSd, sizes).flat()));
  }
  const radius = times(Math.sqrt(set.radiusSquared), sigma);
  let mean = weighted((i) => means[i]).flat();
  if (cashReturn !== 0) mean = plus(mean, times(PER_CENT * cashReturn, minus(constant(1), weights.flat())));
  const meanRadius = set.kind === 'mean-ellipsoid' ? 1 : Math.sqrt(interceptVariance);
  if (!isJoint || theta === 0) mean = minus(mean, times(meanRadius, radius));

  // θ × the worst variance, with a = share/(θ·λmax). Factors of equal λ, which by default is all, have one cone.
  const risks: Affine[] = [];
  let curvature: number[] = [];
  if (theta > 0) {
    const top = Math.max(...factorVariance);
    const doubtsLoadings = isEllipsoid || set.kind === 'separable';
    const share = doubtsLoadings ? builder.variable() : [];
    const a = times(1 / (theta * top), share);
    const y = (j: number): Affine => weighted((i) => exposures[j * n + i]).flat();
    if (doubtsLoadings) {
      risks.push(times(theta, builder.atLeastSquareOver([times(Math.sqrt(top), radius)], share)));
    }
    if (isJoint) risks.push(times(interceptVariance / 4, a));
    for (const [variance, factors] of group(factorVariance.keys(), (j) => factorVariance[j])) {
      const shifted = factors.map((j) =>
        times(Math.sqrt(variance), plus(y(j), isJoint ? times(factorMean[j] / 2, a) : [])),
      );
      risks.push(times(theta, builder.atLeastSquareOver(shifted, minus(constant(1), times(variance / top, share)))));
    }
    const sharesCone = isEllipsoid && specificVariance === residualVariance;
    if (quadratic && isRiskAdjusted && !sharesCone && !relativeTo) {
      curvature = Array.from(specificVariance, (variance) => 2 * theta * PER_CENT ** 2 * variance);
    } else {
      const specific = sharesCone ? [sigma] : weighted((i) => Math.sqrt(specificVariance[i]));
      risks.push(times(theta, builder.atLeastSquareOver(specific, constant(1))));
    }
  }
  const risk = risks.flat();

  if (problem.objective === 'max-return') {
    builder.notNegative.push(minus(constant(PER_CENT ** 2 * problem.maxVariance), risk));
    return builder.finish(times(-1, mean), [], -1 / PER_CENT);
  }
  if (problem.objective === 'min-variance') {
    if (problem.minReturn !== undefined) builder.notNegative.push(minus(mean, constant(PER_CENT * problem.minReturn)));
    return builder.finish(risk, [], 1 / PER_CENT ** 2);
  }
  const { rate = 0, holdings = [] } = (isRiskAdjusted && problem.tradePenalty) || {};
  const trades = Array.from(holdings, (holding, i) => builder.atLeastSize(minus(weights[i], constant(holding))));
  return builder.finish(plus(minus(risk, mean), times(PER_CENT * rate, trades.flat())), curvature, -1 / PER_CENT);
}
