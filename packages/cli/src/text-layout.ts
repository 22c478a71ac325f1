import type { TextTable } from '@robustfolio/reports';
import stringWidth from 'string-width';
import { printable, styled } from './terminal.ts';

export const WIDTH = 100;
const GAP = 2;
/** A heading of up to so many letters stays on one line. */
const SHORT = 8;
const HEADER_LINES = 3;

/** Breaks at spaces. A word that is too long keeps a line to itself. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text ? text.split(' ') : []) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && stringWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

const oneLine = (text: string): string => printable(text.replaceAll('\n', ' '));
export const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0);

/** Each column's heading, folded to the width of its cells if that takes only a few lines. */
function headings({ header, units, rows }: TextTable): { lines: string[]; width: number }[] {
  return header.map((label, column) => {
    const cells = widest(rows.map((row) => oneLine(row[column] ?? '')));
    const whole = [label, units[column]].filter((text) => column === 0 || text.length <= SHORT);
    for (let width = Math.max(cells, widest(whole)); ; width++) {
      const lines = [oneLine(label), units[column]].flatMap((text) => wrapped(text, width));
      const fits = lines.length <= HEADER_LINES && widest(lines) <= width;
      if (fits) return { lines, width };
    }
  });
}

/** What the other columns leave for the first. */
export function roomForNames(table: TextTable): number {
  return headings(table)
    .slice(1)
    .reduce((room, { width }) => room - width - GAP, WIDTH);
}

export function withoutColumn({ keys, header, units, align, rows }: TextTable, key: string): TextTable {
  const kept = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, column) => keys[column] !== key);
  return { keys: kept(keys), header: kept(header), units: kept(units), align: kept(align), rows: rows.map(kept) };
}

/** A row of one cell is a subheading. A name for which there is no room stands on a line of its own. */
export function layOut(table: TextTable): string {
  const room = Math.max(roomForNames(table), stringWidth(table.header[0]));
  const rows = table.rows
    .map((row) => row.map(oneLine))
    .flatMap((row) => (row.length > 1 && stringWidth(row[0]) > room ? [[row[0]], ['', ...row.slice(1)]] : [row]));
  const columns = headings({ ...table, rows: rows.filter((row) => row.length > 1) });
  const padded = (cell: string, column: number): string => {
    const padding = ' '.repeat(Math.max(0, columns[column].width - stringWidth(cell)));
    return table.align[column] === 'right' ? padding + cell : cell + padding;
  };
  const line = (cells: string[]): string => cells.map(padded).join(' '.repeat(GAP)).trimEnd();
  const head = Array.from({ length: HEADER_LINES }, (_, place) => line(columns.map(({ lines }) => lines[place] ?? '')));
  return [...head.filter(Boolean).map((text) => styled(text, 'bold', process.stdout)), ...rows.map(line)].join('\n');
}
