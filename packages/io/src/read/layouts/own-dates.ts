import { dayKeyOf, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, type Row, textOf } from '../files/table.ts';
import type { Frame } from './frame.ts';
import { DATE_WORDS, isField, wordOf } from './vocabulary.ts';

/** Also "Date.1", as pandas renames a repeated heading, and "AAA date". */
function headsDates(heading: Cell | undefined): boolean {
  const word = wordOf(heading).replace(/\d+$/, '');
  return DATE_WORDS.includes(word) || /[ _.]dates?$/i.test(textOf(heading));
}

/** Bloomberg's add-in gives each series a column of dates, just before its numbers. These are all but the first. */
export function furtherDateColumns({ sample, dateColumn, dateStyle, headerRows }: Frame): number[] {
  const first = (index: number): Cell | undefined => sample.find((row) => kindOf(row[index]) !== 'missing')?.[index];
  const headings = (index: number): Cell[] => headerRows.map(({ cells }) => cells[index] ?? '');
  const found: number[] = [];
  for (let index = dateColumn + 1; index < sample[0].length - 1; index++) {
    const cell = first(index);
    const isBare = kindOf(cell) === 'number';
    if (isBare && !(dateStyle && numericStyleOf(cell) === dateStyle && headings(index).some(headsDates))) continue;
    if (cell === undefined || dayKeyOf(cell, dateStyle) === undefined) continue;
    const [own, next] = [headings(index).at(-1), headings(index + 1).at(-1)];
    const pairsUp = textOf(own) === '' || headsDates(own) || textOf(next) === '' || isField(next);
    if (pairsUp && kindOf(first(index + 1)) !== 'text') found.push(index);
  }
  return found;
}

/** A series' name may stand over its dates. This moves it over its numbers, and clears the further dates' headings. */
export function overNumbers(row: Row, dateColumn: number, further: number[]): Row {
  if (further.length === 0) return row;
  const moved = [...row];
  const isName = (index: number): boolean => textOf(row[index]) !== '' && !headsDates(row[index]);
  const namesRepeat = further.some(isName);
  for (const index of [dateColumn, ...further]) {
    const takesName = textOf(row[index + 1]) === '' || isField(row[index + 1]);
    const moves = namesRepeat && isName(index) && takesName;
    if (moves) moved[index + 1] = row[index];
    if (moves || index !== dateColumn) moved[index] = '';
  }
  return Array.from(moved, (cell) => cell ?? '');
}
