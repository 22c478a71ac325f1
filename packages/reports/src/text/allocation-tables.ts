import type { Allocation, AllocationResults, Order } from '@robustfolio/backtest';
import { listSome } from '@robustfolio/core';
import { sum } from 'd3-array';
import { BLANK, decimal, money, percent, rowName, scientific, signed, significant } from '../format.ts';
import { entriesOf } from '../lineup.ts';
import { REAL_CONFIDENCE } from './metric-styles.ts';
import { type ColumnStyle, numberColumn, type Table, textColumn, withoutBlankColumns } from './table.ts';

const grossOf = ({ positions }: Allocation): number => sum(positions, ({ weight }) => Math.abs(weight));

/** A row is a strategy's place in the results. */
export function allocationTable(results: AllocationResults, rows = entriesOf(results.strategies)): Table<number> {
  const { strategies, hasHoldings, data } = results;
  const unit = `of a ${rowName(data.periodsPerYear)}`;
  const leveraged = strategies.some((one) => grossOf(one) > 1 + 1e-6 || one.positions.some(({ weight }) => weight < 0));
  const columns: [ColumnStyle, (strategy: Allocation) => number | null | undefined][] = [
    [
      { key: 'effectiveAssets', label: 'Eff. assets', format: decimal(1), help: '1/Σφ² of the target.' },
      ({ rebalance }) => rebalance.effectiveAssets,
    ],
    [
      { key: 'largest', label: 'Largest', format: percent(1), help: 'The largest weight.' },
      ({ positions }) => positions[0]?.weight,
    ],
    [
      {
        key: 'grossExposure',
        label: 'Gross',
        unit: '× wealth',
        format: decimal(2),
        help: 'Long plus short positions.',
      },
      (strategy) => (leveraged && strategy.positions.length ? grossOf(strategy) : null),
    ],
    [
      {
        key: 'mean',
        label: 'Worst mean',
        unit,
        format: percent(3),
        help: "The mean return in the set's worst case. Those of different sets cannot be ranked.",
      },
      ({ rebalance }) => rebalance.promised?.mean,
    ],
    [
      { key: 'sd', label: 'Worst sd', unit, format: percent(3), help: 'The standard deviation in that same case.' },
      ({ rebalance: { promised } }) => (promised?.variance == null ? null : Math.sqrt(promised.variance)),
    ],
    [
      { key: 'objective', label: 'Objective', format: significant, help: 'The worst case of what is optimised.' },
      ({ rebalance }) => rebalance.objective,
    ],
    [
      { key: 'gap', label: 'Gap', format: scientific, help: 'A proven bound on the distance from the optimum.' },
      ({ rebalance }) => rebalance.gap,
    ],
    [
      {
        key: 'turnover',
        label: 'Turnover',
        unit: 'two-way',
        format: percent(1),
        help: 'Buys plus sells, as a share of wealth.',
      },
      ({ rebalance }) => (hasHoldings ? rebalance.turnover : null),
    ],
    [
      {
        key: 'cashLeft',
        label: 'Cash left',
        format: money,
        help: 'After the orders in whole shares, and their costs.',
      },
      ({ orders }) => orders?.cashLeft,
    ],
    [
      { key: 'rounding', label: 'Rounding', format: percent(2), help: 'Σ|weight in whole shares − target|.' },
      ({ orders }) => orders?.roundingDistance,
    ],
    [REAL_CONFIDENCE, ({ realConfidence }) => realConfidence],
  ];
  return withoutBlankColumns({
    rows,
    columns: [
      textColumn('strategy', 'Strategy', (index) => strategies[index].name),
      textColumn('status', 'Status', (index) => strategies[index].rebalance.status),
      ...columns.map(([style, read]) => numberColumn(style, (index: number) => read(strategies[index]))),
      textColumn('binding', 'Binding limits', (index) => listSome(strategies[index].rebalance.binding) || BLANK),
    ],
  });
}

/** Largest in money first. Positions that stay as they are come last. */
export function ordersTable({ name, orders }: Allocation): Table<Order> {
  const rows = (orders?.rows ?? []).toSorted((a, b) => Math.abs(b.order * b.price) - Math.abs(a.order * a.price));
  const shares = (value: number): string => decimal(Number.isInteger(value) ? 0 : 3)(value);
  const columns: [keyof Order & string, string, (value: number) => string][] = [
    ['price', 'Price', (price) => (price < 1 ? significant(price) : money(price))],
    ['heldShares', 'Held', shares],
    ['order', 'Order', signed(shares)],
    ['shares', 'Shares', shares],
    ['value', 'Value', money],
  ];
  return {
    rows,
    columns: [
      textColumn('asset', name, ({ asset }) => asset),
      ...columns.map(([key, label, format]) => numberColumn({ key, label, format }, (row: Order) => Number(row[key]))),
    ],
  };
}
