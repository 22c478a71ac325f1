/**
 * The paper's semidefinite program (33), in SDPA sparse format: minimise cᵀx subject to Σₖ xₖFₖ − F₀ ⪰ 0.
 *
 * The radius is κ = (m+1)·c̃, as (11) needs. Two changes keep the optimum and let solvers converge: returns are in per
 * cent, and the large block is taken through the congruence x = x̄ + R^(−1/2)·u, which turns the ellipsoid into a ball.
 */
import { checkSet, countOf, InputError, type UncertaintySet } from '@robustfolio/core';
import { checkNotNegative } from './worst-case.ts';

const PER_CENT = 100;
/** A solver holds a dense matrix with a row for each of the n²/2 variables: 3 GB at 200 assets. */
const MOST_ASSETS = 200;
const MOST_ENTRIES = 5_000_000;

const BLOCK = { worstCase: 1, outerProduct: 2, specificRisk: 3, signs: 4 };

/** Block, row, column (both from 0) and value. */
type Entry = [number, number, number, number];

/** The set carries its own size, centre, F and D, so `radiusScale`, `mean` and `covarianceConfidence` are all in the file. */
export function sdpaProgram(set: UncertaintySet, riskAversion: number): string {
  checkSet(set);
  const { kind, model, radiusSquared } = set;
  if (kind !== 'joint') throw new InputError(`Program (33) is for a joint set, and this one is ${kind}.`);
  if (radiusSquared === 0) {
    throw new InputError('Program (33) needs a set with an interior, and radiusScale is 0. Give one above 0.');
  }
  checkNotNegative('riskAversion', riskAversion);
  const { assets: n, factors: m, whitened } = model;
  const pairs = (n * (n + 1)) / 2;
  if (n > MOST_ASSETS || pairs * (3 * m + 2) > MOST_ENTRIES) {
    throw new InputError(
      `Program (33) for ${n} assets and ${countOf(m, 'factor')} has ${countOf(pairs + n + 2, 'variable')}, beyond any solver. ` +
        `Choose at most ${MOST_ASSETS} assets, and fewer if there are many factors, with data.assets.columns.`,
    );
  }
  const theta = riskAversion / PER_CENT;
  const sd = model.residualVariance.map((variance) => PER_CENT * Math.sqrt(variance));
  const exposure = (factor: number, asset: number): number => PER_CENT * whitened.exposures[factor * n + asset];
  const slot = (asset: number, index: number): number => asset * (m + 1) + index;
  const corner = slot(n, 0);

  const weightEntries = (i: number, sign: number): Entry[] => [
    [BLOCK.worstCase, slot(i, 0), corner, (sign * sd[i]) / Math.sqrt(model.rows)],
    ...whitened.factorMean.map((b, j): Entry => [BLOCK.worstCase, slot(i, j + 1), corner, -sign * sd[i] * b]),
    [BLOCK.worstCase, corner, corner, 2 * sign * PER_CENT * model.mean[i]],
    [BLOCK.outerProduct, 0, i + 1, sign],
    [BLOCK.specificRisk, i, n, sign * PER_CENT * Math.sqrt(model.specificVariance[i])],
    [BLOCK.signs, i, i, sign],
  ];
  const pairEntries = (i: number, k: number): Entry[] => [
    [BLOCK.outerProduct, i + 1, k + 1, 1],
    ...whitened.factorVariance.flatMap((variance, j): Entry[] => {
      const price = -2 * theta * variance;
      const share = i === k ? 0.5 : 1;
      return [
        [BLOCK.worstCase, slot(i, j + 1), slot(k, j + 1), price * sd[i] * sd[k]],
        [BLOCK.worstCase, slot(i, j + 1), corner, share * price * sd[i] * exposure(j, k)],
        [BLOCK.worstCase, slot(k, j + 1), corner, share * price * sd[k] * exposure(j, i)],
        [BLOCK.worstCase, corner, corner, 2 * share * price * exposure(j, i) * exposure(j, k)],
      ];
    }),
  ];
  const diagonal = (block: number, size: number, value: number): Entry[] =>
    Array.from({ length: size }, (_, index) => [block, index, index, value]);

  const lines: string[] = [];
  const costs: number[] = [];
  const addVariable = (cost: number, entries: Entry[]): void => writeMatrix(lines, costs.push(cost), entries);
  // The last weight is 1 − the others. An equation written as two inequalities would leave no interior.
  const withoutLast = weightEntries(n - 1, -1);
  writeMatrix(lines, 0, [...withoutLast, [BLOCK.outerProduct, 0, 0, -1], ...diagonal(BLOCK.specificRisk, n, -1)]);
  for (let i = 0; i < n - 1; i++) addVariable(0, [...weightEntries(i, 1), ...withoutLast]);
  for (let i = 0; i < n; i++) for (let k = i; k < n; k++) addVariable(0, pairEntries(i, k));
  addVariable(0, [
    ...diagonal(BLOCK.worstCase, corner, 1),
    [BLOCK.worstCase, corner, corner, -radiusSquared],
    [BLOCK.signs, n, n, 1],
  ]);
  addVariable(-1, [[BLOCK.worstCase, corner, corner, -2]]);
  addVariable(theta, [[BLOCK.specificRisk, n, n, 1]]);

  const header = [
    `* Program (33) of Lu (2011), for n = ${n}, m = ${m}, p = ${model.rows} and theta = ${riskAversion}.`,
    `* The radius is kappa = (m+1)c${set.radiusScale === undefined ? '' : ` x ${set.radiusScale}^2`} = ${radiusSquared}.`,
    `* Sign -1, power of ten 2: this program's minimum is -${PER_CENT} times the strategy's objective.`,
    "* Variables: phi_1 to phi_(n-1), S's upper triangle by rows, tau, nu, t.",
    '* phi_n is 1 less the others. Returns are in per cent.',
    costs.length,
    Object.keys(BLOCK).length,
    [corner + 1, n + 1, n + 1, -(n + 1)].join(' '),
    costs.join(' '),
  ];
  return `${header.join('\n')}\n${lines.join('\n')}\n`;
}

/** The format allows each place once, so entries that share one are added up. */
function writeMatrix(lines: string[], matrix: number, entries: Entry[]): void {
  const sums = new Map<string, number>();
  for (const [block, row, column, value] of entries) {
    const place = `${block} ${row + 1} ${column + 1}`;
    sums.set(place, (sums.get(place) ?? 0) + value);
  }
  for (const [place, value] of sums) if (value !== 0) lines.push(`${matrix} ${place} ${value}`);
}
