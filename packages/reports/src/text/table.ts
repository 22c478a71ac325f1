import { BLANK, type Format, orBlank } from '../format.ts';

export interface Cell {
  text: string;
  /** What the cell sorts by, unrounded. */
  value?: number | null;
}

export interface Column<Row> {
  key: string;
  label: string;
  /** Stands under the label. */
  unit?: string;
  /** The definition, for the page. */
  help?: string;
  align: 'left' | 'right';
  cell(row: Row): Cell;
}

export type ColumnStyle = Pick<Column<unknown>, 'key' | 'label' | 'unit' | 'help'> & { format: Format };

export interface Table<Row> {
  columns: Column<Row>[];
  rows: readonly Row[];
}

export interface TextTable {
  keys: string[];
  header: string[];
  /** Empty where a column has none. */
  units: string[];
  rows: string[][];
  align: ('left' | 'right')[];
}

export function textColumn<Row>(key: string, label: string, text: (row: Row) => string): Column<Row> {
  return { key, label, align: 'left', cell: (row) => ({ text: text(row) }) };
}

export function numberColumn<Row>(
  { format, ...heading }: ColumnStyle,
  read: (row: Row) => number | null | undefined,
): Column<Row> {
  const cell = (row: Row): Cell => {
    const value = read(row) ?? null;
    return { text: orBlank(value, format), value };
  };
  return { ...heading, align: 'right', cell };
}

export function withoutBlankColumns<Row>({ columns, rows }: Table<Row>): Table<Row> {
  return { rows, columns: columns.filter((column) => rows.some((row) => column.cell(row).text !== BLANK)) };
}

/** Numbers get a plain hyphen for their minus, so that they can be pasted into other programs. */
export function asText<Row>({ columns, rows }: Table<Row>): TextTable {
  const textOf = ({ cell, align }: Column<Row>, row: Row): string =>
    align === 'right' ? cell(row).text.replaceAll('−', '-') : cell(row).text;
  return {
    keys: columns.map(({ key }) => key),
    header: columns.map(({ label }) => label),
    units: columns.map(({ unit = '' }) => unit),
    rows: rows.map((row) => columns.map((column) => textOf(column, row))),
    align: columns.map(({ align }) => align),
  };
}
