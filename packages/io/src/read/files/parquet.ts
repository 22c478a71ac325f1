import { countOf, InputError } from '@robustfolio/core';
import { group } from 'd3-array';
import type { ColumnData, Compressors, RowGroup } from 'hyparquet';
import { damaged } from './archives.ts';
import { LIMITS } from './limits.ts';
import { columnsOf, PARSERS } from './parquet-columns.ts';
import type { Row, Table } from './table.ts';

/** How many cells are handed on at a time. */
const BATCH_CELLS = 2 ** 16;
/** For each column that it reads, hyparquet walks the whole schema. So it is shown only a few. */
const COLUMNS_AT_A_TIME = 64;

/** A Parquet file, a group of rows at a time. */
export async function parquetTable({ label, stem }: Pick<Table, 'label' | 'stem'>, content: Buffer): Promise<Table> {
  const [{ parquetMetadata, parquetRead, parquetSchema }, { compressors: codecs }] = await Promise.all([
    import('hyparquet'),
    import('hyparquet-compressors'),
  ]);
  // This codec fails on an empty page, such as the dictionary of an asset that has no price within a group of rows.
  const compressors: Compressors = {
    ...codecs,
    LZ4_RAW: (input, length) => (length > 0 && codecs.LZ4_RAW?.(input, length)) || new Uint8Array(),
  };
  const file = new Uint8Array(content).buffer;
  const orDamaged = <Value>(read: () => Value | Promise<Value>): Promise<Value> =>
    (async () => read())().catch((error) => Promise.reject(damaged(label, error)));
  const metadata = await orDamaged(() => parquetMetadata(file));
  const { children } = await orDamaged(() => parquetSchema(metadata));
  const kept = await orDamaged(() => columnsOf(children, metadata));
  const columns = kept.map(({ element }) => element.name);
  const sizes = metadata.row_groups.map(({ num_rows }) => Number(num_rows));
  if (!sizes.every((size) => Number.isInteger(size) && size >= 0))
    throw damaged(label, new Error('a count of rows is wrong'));
  if (sizes.some((size) => size * Math.max(1, columns.length) > LIMITS.parquetGroupCells)) {
    throw new InputError(
      `${label} has a group of rows with over ${countOf(LIMITS.parquetGroupCells, 'cell')}, the limit. Save it with a smaller row_group_size, or as CSV.`,
    );
  }
  const readGroup = async (rowGroup: RowGroup): Promise<ArrayLike<unknown>[]> => {
    const stored = group(rowGroup.columns, ({ meta_data }) => meta_data?.path_in_schema[0]);
    const chunks: ColumnData[] = [];
    const onChunk = (chunk: ColumnData): number => chunks.push(chunk);
    for (let from = 0; from < kept.length; from += COLUMNS_AT_A_TIME) {
      const some = kept.slice(from, from + COLUMNS_AT_A_TIME).map(({ element }) => element);
      const part = {
        ...metadata,
        num_rows: rowGroup.num_rows,
        schema: [{ ...metadata.schema[0], num_children: some.length }, ...some],
        row_groups: [{ ...rowGroup, columns: some.flatMap(({ name }) => stored.get(name) ?? []) }],
      };
      await orDamaged(() => parquetRead({ file, metadata: part, compressors, parsers: PARSERS, onChunk }));
    }
    const pieces = group(
      chunks.sort((a, b) => a.rowStart - b.rowStart),
      ({ columnName }) => columnName,
    );
    return columns.map((name) => {
      const data = (pieces.get(name) ?? []).map(({ columnData }) => columnData as ArrayLike<unknown>);
      return data.length === 1 ? data[0] : data.flatMap((piece) => Array.from(piece));
    });
  };
  // The first rows are read twice: for the layout, and for the numbers.
  let firstGroup: ArrayLike<unknown>[] | undefined;
  return {
    label,
    stem,
    notes: [],
    async *batches() {
      yield [columns];
      const step = Math.ceil(BATCH_CELLS / (columns.length || 1));
      for (const [index, rowGroup] of metadata.row_groups.filter(({ num_rows }) => num_rows > 0).entries()) {
        const size = Number(rowGroup.num_rows);
        const values = (index === 0 && firstGroup) || (await readGroup(rowGroup));
        firstGroup ??= values;
        for (let from = 0; from < size; from += step) {
          const length = Math.min(step, size - from);
          yield Array.from(
            { length },
            (_, row): Row => kept.map(({ cellOf }, column) => cellOf(values[column][from + row])),
          );
        }
      }
    },
  };
}
