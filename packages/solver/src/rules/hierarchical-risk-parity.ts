import { covarianceMatrix, EstimationError, type FactorModel } from '@robustfolio/core';
import { fullyInvested, positiveVariances } from './inverse-volatility.ts';
import { singleLinkageOrder } from './single-linkage.ts';

/** López de Prado (2016): orders the assets by their correlations, then splits the weight between halves of that list. */
export function hierarchicalRiskParity(model: FactorModel, names?: readonly string[]): Float64Array {
  const variances = positiveVariances(model, 'hierarchical-risk-parity', names);
  const [n, covariance] = [model.assets, covarianceMatrix(model)];
  const scales = variances.map((variance) => 1 / Math.sqrt(variance));
  // Single linkage sees only the order of the distances √((1 − ρ)/2), which 1 − ρ shares.
  const order = singleLinkageOrder(n, (i, j) => Math.max(0, 1 - covariance[i * n + j] * (scales[i] * scales[j])));

  /** Of the inverse-variance portfolio. */
  const varianceOf = (assets: number[]): number => {
    const shares = fullyInvested(Float64Array.from(assets, (asset) => 1 / variances[asset]));
    let variance = 0;
    for (let i = 0; i < assets.length; i++) {
      const row = assets[i] * n;
      let earlier = 0;
      for (let j = 0; j < i; j++) earlier += covariance[row + assets[j]] * shares[j];
      variance += shares[i] * (2 * earlier + shares[i] * variances[assets[i]]);
    }
    if (variance > 1e-14 * shares[0] * variances[assets[0]]) return variance;
    throw new EstimationError(
      'Some assets hedge each other exactly, and hierarchical-risk-parity divides by their joint variance. Lengthen the window, or set covariance: ledoit-wolf.',
    );
  };
  const weights = new Float64Array(n);
  const share = (assets: number[], weight: number): void => {
    if (assets.length === 1) {
      weights[assets[0]] = weight;
      return;
    }
    const halves = [assets.slice(0, assets.length >> 1), assets.slice(assets.length >> 1)];
    const [first, second] = halves.map(varianceOf);
    share(halves[0], (weight * second) / (first + second));
    share(halves[1], (weight * first) / (first + second));
  };
  share(order, 1);
  return weights;
}
