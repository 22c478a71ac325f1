import { join } from 'node:path';
import type { Allocation, AllocationResults, Results } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import {
  asText,
  caveatsOf,
  claimsTable,
  entriesOf,
  headlines,
  metricsTable,
  ordersTable,
  selectionNotes,
  type TextTable,
  tableNotes,
} from '@robustfolio/reports';
import stringWidth from 'string-width';
import { printable } from './terminal.ts';
import { layOut, roomForNames, WIDTH, widest, withoutColumn, wrapped } from './text-layout.ts';

const MOST_ROWS = 60;
const MOST_POSITIONS = 10;
const MOST_STRATEGIES_WITH_POSITIONS = 6;

/** Wrapped between words on a screen, and left whole for a log or a pipe. */
function paragraphs(texts: string[]): string {
  const { isTTY, columns } = process.stdout;
  const lines = texts.map(printable);
  return (isTTY ? lines.flatMap((line) => wrapped(line, Math.min(columns || WIDTH, WIDTH))) : lines).join('\n');
}

/** Left out in this order where names need the room. The report has them. */
function expendableColumns(results: Results): string[] {
  if (results.kind === 'allocation') return ['objective', 'largest', 'sd'];
  return results.study ? [] : ['totalReturn'];
}

/** Where a grid's names are too long, its keys are given once, above the members' values. */
function strategiesTable(results: Results): string {
  const table = metricsTable(results, MOST_ROWS);
  const labels = table.places.map((place) => results.strategies[place] as Results['strategies'][number] | undefined);
  const room = roomForNames(table);
  const crowded = new Set(labels.map((label) => label && stringWidth(label.name) > room && label.family));
  const rows = table.rows.flatMap((row, place) => {
    const label = labels[place];
    if (!label?.axes.length || !crowded.has(label.family)) return [row];
    const short = [`  ${label.axes.map(({ value }) => value).join(', ')}`, ...row.slice(1)];
    const heading = `${label.family} (${label.axes.map(({ key }) => key).join(', ')})`;
    return labels[place - 1]?.family === label.family ? [short] : [[heading], short];
  });
  const fits = (each: TextTable): boolean =>
    widest(rows.flatMap(([name, ...cells]) => (cells.length ? name : []))) <= roomForNames(each);
  const narrowed = expendableColumns(results).reduce<TextTable>(
    (each, key) => (fits(each) ? each : withoutColumn(each, key)),
    { ...table, rows },
  );
  const left = entriesOf(results.strategies).length - labels.filter(Boolean).length;
  const shown = results.kind === 'backtest' && !results.study ? 'typical, best and worst' : 'typical';
  const abridged = left > 0 ? [`Each grid's ${shown} setting is shown. The report has ${left} more.`] : [];
  const medians =
    results.kind === 'backtest' && results.study
      ? [`These are medians over the replications${results.study.coverage.length ? ', and mean coverage' : ''}.`]
      : [];
  return [layOut(narrowed), paragraphs([...medians, ...abridged, ...selectionNotes(results), ...tableNotes(results)])]
    .filter(Boolean)
    .join('\n\n');
}

function firstRows(table: TextTable, noun: string, file: string): string[] {
  if (table.rows.length === 0) return [];
  const text = layOut({ ...table, rows: table.rows.slice(0, MOST_POSITIONS) });
  const rest = table.rows.length - MOST_POSITIONS;
  return [rest > 0 ? `${text}\nand ${countOf(rest, `smaller ${noun}`)} in ${file}` : text];
}

/** Its largest orders, or without a capital its largest trades, or without holdings its largest weights. */
function positionTable(strategy: Allocation, hasHoldings: boolean): string[] {
  if (strategy.orders) {
    const { columns, rows } = ordersTable(strategy);
    return firstRows(asText({ columns, rows: rows.filter(({ order }) => order !== 0) }), 'order', 'orders.csv');
  }
  const percent = (weight: number): string => `${(100 * weight).toFixed(2)}%`;
  const changed = strategy.positions.filter(({ held, weight }) => held !== weight);
  changed.sort((one, other) => Math.abs(other.weight - other.held) - Math.abs(one.weight - one.held));
  const rows = changed.map(({ asset, held, weight }) => {
    const trade = `${weight > held ? 'buy' : 'sell'} ${percent(Math.abs(weight - held))}`;
    return hasHoldings ? [asset, percent(held), percent(weight), trade] : [asset, percent(weight)];
  });
  const header = hasHoldings ? [strategy.name, 'Held', 'Target', 'Trade'] : [strategy.name, 'Weight'];
  const align = header.map((_, column) => (column === 0 ? 'left' : 'right'));
  const table = { keys: header, header, units: header.map(() => ''), rows, align };
  return hasHoldings ? firstRows(table, 'trade', 'trades.csv') : firstRows(table, 'weight', 'weights.csv');
}

function positionTables({ strategies, hasHoldings }: AllocationResults): string[] {
  const entries = entriesOf(strategies);
  if (entries.length > MOST_STRATEGIES_WITH_POSITIONS) return [];
  return entries.flatMap((index) => positionTable(strategies[index], hasHoldings));
}

export function resultsAsText(results: Results, folder: string): string {
  const caveats = caveatsOf(results).join(' ');
  const blocks = [
    paragraphs([...headlines(results), ...(caveats ? [`Read with care: ${caveats}`] : [])]),
    strategiesTable(results),
  ];
  if (results.kind === 'allocation') blocks.push(...positionTables(results));
  else if (results.study?.claims.length) blocks.push(layOut(claimsTable(results.study)));
  return [...blocks, `Report: ${printable(join(folder, 'report.html'))}`].join('\n\n');
}
