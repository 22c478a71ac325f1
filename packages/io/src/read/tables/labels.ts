import type { InputFile, Labels, Note } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { textOf } from '../files/table.ts';
import { ASSET_WORDS, findHeading, nameOf } from '../layouts/vocabulary.ts';
import { byAsset, type ListSource, readList } from './list.ts';

/** "NA" is left alone: it is North America, and Namibia. */
const NO_LABEL = /^(-+|#?n\/a|nan|null)$/i;

/** A table of assets, with any columns of text. */
export async function readLabels(
  source: ListSource,
  folder: string,
): Promise<{ labels: Labels; notes: Note[]; inputs: InputFile[] }> {
  const list = await readList(source, 'labels', folder, (rows) =>
    rows.some((row) => findHeading(row, ASSET_WORDS) >= 0),
  );
  const { headings, asset, body } = byAsset(list, source, 'labels');
  const columns = [...headings.keys()].filter((index) => index !== asset && headings[index] !== '');
  const rows = new Map<string, string[]>();
  for (const { cells, line } of body) {
    const name = nameOf(cells[asset]);
    if (name === '') continue;
    const where = `${list.table.label}, line ${line}:`;
    if (cells.slice(headings.length).some((cell) => textOf(cell) !== ''))
      throw new InputError(`${where} more cells than headings. A label with a comma in it needs quotation marks.`);
    const values = columns.map((index) => nameOf(cells[index]).replace(NO_LABEL, ''));
    if (rows.get(name)?.some((value, column) => value !== values[column]))
      throw new InputError(`${where} ${name} has a second row, with other labels. Keep one.`);
    rows.set(name, values);
  }
  const labels = {
    assets: [...rows.keys()],
    columns: columns.map((index, column) => ({
      name: headings[index],
      values: Array.from(rows.values(), (values) => values[column]),
    })),
  };
  return { labels, notes: list.notes, inputs: [list.input] };
}
