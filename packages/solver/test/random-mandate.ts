import {
  covarianceModel,
  loadingRow,
  randomStream,
  SET_KINDS,
  uncertaintySet,
  withRegression,
} from '@robustfolio/core';
import { max, range, shuffler, sum } from 'd3-array';

const OPEN = Number.POSITIVE_INFINITY;
const dot = (x, y) => sum(x, (value: number, i) => value * y[i]);
const distance = (x, y = []) => sum(x, (value: number, i) => Math.abs(value - (y[i] ?? 0)));

export function sampleModel({ returns, model }, kind = 'sample') {
  const block = {
    values: Float64Array.from(returns.flat()),
    width: model.assets,
    columns: Int32Array.from(range(model.assets)),
  };
  return withRegression(covarianceModel(block, returns.length, kind), model);
}

/**
 * A set, and limits of every kind drawn around one portfolio, which often meets them exactly. `witness` is that
 * portfolio, unless some limits were drawn without regard to it. It need not meet `maxTurnover`.
 */
export function randomMandate(market, seed, index) {
  const random = randomStream(seed, 'mandate', index);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const sometimes = (chance, draw) => (random() < chance ? draw() : undefined);
  const { assets: n, factors } = market.model;
  const portfolio = (net, shorts) => {
    const density = pick(1, 1, 0.3, 3 / n);
    const sizes = range(n).map((i) => (i === 0 || random() < density ? random() : 0));
    const tilts = sizes.map(() => (shorts * (random() - 0.5)) / n);
    const [total, netTilt] = [sum(sizes), sum(tilts) / n];
    return sizes.map((size, i) => (net * size) / total + tilts[i] - netTilt);
  };

  const kind = pick(...SET_KINDS);
  const isSample = ['nominal', 'mean-ellipsoid'].includes(kind) && n <= 60 && random() < 0.5;
  const model = isSample ? sampleModel(market, pick('sample', 'sample', 'ledoit-wolf')) : market.model;
  const set = uncertaintySet(model, { kind, radiusScale: pick(1, 1, 1, 0.3, 0.03, 0) });

  const net = pick(1, 1, 1, 1, 0, 0.5, 1.5, 3 * random() - 1);
  const shorts = net <= 0 ? pick(1, 4) : pick(0, 0, 0, 1, 4);
  const style = pick('even', 'even', 'each', 'open');
  const witness = style === 'even' && !shorts ? range(n).map(() => net / n) : portfolio(net, shorts);
  const anyhow = random() < 0.15;
  const margin = (scale = 1) => scale * pick(0, 0.01 * random(), 0.1 * random(), random());
  const around = (value) => {
    const centre = anyhow && random() < 0.5 ? 2 * random() - 0.5 : value;
    return { min: centre - pick(margin(), margin(), OPEN), max: centre + pick(margin(), margin(), OPEN) };
  };
  const floor = Math.min(0, ...witness);
  const constraints = {
    minWeight:
      style === 'each'
        ? witness.map((weight) => weight - margin())
        : shorts || random() < 0.3
          ? floor - pick(margin(), 1 / n, 1, style === 'open' ? 100 : 0)
          : 0,
    maxWeight:
      style === 'open' ? OPEN : style === 'each' ? witness.map((weight) => weight + margin()) : max(witness) + margin(),
    netExposure: random() < 0.3 ? { min: net - pick(margin(), OPEN), max: net + margin() } : net,
    maxGross: sometimes(0.5, () => (anyhow ? 2 * random() : distance(witness) + margin())),
    maxTurnover: sometimes(0.5, () => pick(0, 0.02, 0.2, random(), 2)),
    groups: sometimes(0.4, () => {
      const [count, order, areSectors] = [pick(1, 2, 3, 8), shuffler(random)(range(n)), random() < 0.5];
      return range(count).map((sector) => {
        const assets = areSectors
          ? order.filter((_, place) => place % count === sector)
          : shuffler(random)(range(n)).slice(0, Math.ceil(n * pick(random(), random() / 3, 1)));
        return { assets, ...around(sum(assets, (asset) => witness[asset])) };
      });
    }),
    exposures: sometimes(0.4, () =>
      range(pick(1, 1, 2, 4)).map(() => {
        const factor = Math.floor(random() * factors);
        return { factor, ...around(dot(witness, loadingRow(model, factor))) };
      }),
    ),
  };
  const drifted = witness.map((weight) => weight * (1 + 0.2 * (random() - 0.5)));
  const holdings = pick(witness, drifted, drifted, portfolio(1, pick(0, 2)), portfolio(0, 0));
  const relativeTo = sometimes(0.35, () => pick(witness, witness, portfolio(1, 0)));
  const cashReturn = sometimes(0.3, () => pick(1e-4, 2e-3, -1e-4));
  const riskAversion = random() < 0.12 ? 0 : 10 ** (6 * random() - 2);
  const tradePenalty = sometimes(0.2, () => ({ rate: 10 ** (-2 - 4 * random()), holdings: pick(holdings, drifted) }));
  const mandate = { constraints, holdings, relativeTo, cashReturn };
  return { set, mandate, riskAversion, tradePenalty, witness: anyhow ? undefined : witness };
}

/** By how much the weights miss each kind of limit, by sums of this file's own. */
export function misses(model, { constraints, holdings }, weights) {
  const { minWeight, maxWeight, netExposure, maxGross = OPEN, maxTurnover = OPEN } = constraints;
  const beyond = (value, { min, max }) => Math.max(min - value, value - max);
  const worst = (list, miss) => Math.max(0, ...Array.from(list ?? [], miss));
  return {
    bounds: worst(weights, (weight, i) =>
      beyond(weight, { min: minWeight[i] ?? minWeight, max: maxWeight[i] ?? maxWeight }),
    ),
    net: beyond(sum(weights), typeof netExposure === 'number' ? { min: netExposure, max: netExposure } : netExposure),
    gross: distance(weights) - maxGross,
    groups: worst(constraints.groups, (group) =>
      beyond(
        sum(group.assets, (asset: number) => weights[asset]),
        group,
      ),
    ),
    exposures: worst(constraints.exposures, (limit) => {
      const loadings = loadingRow(model, limit.factor);
      return beyond(dot(weights, loadings), limit) / Math.max(1, max(loadings, Math.abs) / 8);
    }),
    turnover: distance(weights, holdings) - maxTurnover,
  };
}
