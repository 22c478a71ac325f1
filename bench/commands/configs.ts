/** The configs that are timed. They use only keys that the release knows, so that both builds get the same one. */
import { range } from 'd3-array';
import { FACTORS, PRICES } from './run.ts';

const BUNDLED = { assets: PRICES, factors: FACTORS, benchmark: { path: FACTORS, columns: ['SPY'] } };

export const MONTHLY = {
  data: BUNDLED,
  estimation: { window: 250 },
  rebalance: { every: 'monthly' },
  costs: { bps: 10 },
  strategies: [
    ...['joint', 'separable', 'nominal'].map((model) => ({ model, riskAversion: 5 })),
    { model: 'equal-weight' },
  ],
};

export const WEEKLY_PCA = { ...MONTHLY, data: { ...BUNDLED, factors: { pca: 5 } }, rebalance: { every: 'weekly' } };

/** Ten values of ω, by `count` of θ. */
const jointGrid = (count: number): object[] => [
  {
    model: 'joint',
    riskAversion: range(1, count + 1),
    confidence: [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99],
  },
];

export const GRID = { ...MONTHLY, strategies: jointGrid(10) };

/** The four strategies over `rows` after the first window. */
export const simulated = (assets: number, rows: number, every: number): object => ({
  ...MONTHLY,
  data: { simulate: { assets, factors: 10, rows: rows + 250, preset: 'daily-equity' } },
  rebalance: { every },
});

export const DAILY_GRID = { ...simulated(12, 2520, 1), strategies: jointGrid(30), luck: { resamples: 0 } };
