import { type Plan, REBALANCE_COLUMNS, rebalanceCells, type Trade, WEIGHT_COLUMNS } from '@robustfolio/backtest';
import { CsvRows, writeTable } from './csv.ts';
import type { Staging } from './staging.ts';
import { WeightRows } from './weight-rows.ts';

/** Stages rebalances.csv and weights.csv as a backtest goes, so that no trade has to be kept. */
export class TradeFiles {
  private readonly rebalances: CsvRows;
  private readonly weights?: WeightRows;

  constructor({ config, first }: Plan, staging: Staging) {
    this.rebalances = new CsvRows((text) => staging.append('rebalances.csv', text));
    this.rebalances.add(REBALANCE_COLUMNS);
    if (config.output.weights === 'none') return;
    const write = (content: string | Uint8Array): void => staging.append('weights.csv', content);
    writeTable({ columns: WEIGHT_COLUMNS, rows: () => [] }, write);
    this.weights = new WeightRows(first.assets.names, write);
  }

  add(trade: Trade): void {
    const { record, strategy, target } = trade;
    this.rebalances.add(rebalanceCells(trade));
    if (target) this.weights?.add(record.date, strategy, target.columns, target.weights);
  }

  flush(): void {
    this.rebalances.flush();
    this.weights?.flush();
  }
}
