import { countOf, InputError } from '@robustfolio/core';
import { group } from 'd3-array';
import type { ColumnData, FileMetaData } from 'hyparquet';
import { damaged } from './archives.ts';
import { LIMITS } from './limits.ts';
import { type Cell, type Row, type Table, timestampText } from './table.ts';

/** How many cells are handed on at a time. */
const BATCH_CELLS = 2 ** 16;

/** A Parquet file, a group of rows at a time. */
export async function parquetTable({ label, stem }: Pick<Table, 'label' | 'stem'>, content: Buffer): Promise<Table> {
  const [{ parquetMetadata, parquetRead, parquetSchema }, { compressors }] = await Promise.all([
    import('hyparquet'),
    import('hyparquet-compressors'),
  ]);
  const file = new Uint8Array(content).buffer;
  const orDamaged = <Value>(read: () => Value | Promise<Value>): Promise<Value> =>
    (async () => read())().catch((error) => Promise.reject(damaged(label, error)));
  const metadata = await orDamaged(() => parquetMetadata(file));
  const { children } = await orDamaged(() => parquetSchema(metadata));
  // pandas stores the row numbers of a filtered frame as a column.
  const columns = children
    .filter(({ element: { name, type, logical_type, converted_type }, children: nested }) => {
      const isRowNumber = name.startsWith('__index_level_') && type === 'INT64' && !logical_type && !converted_type;
      return nested.length === 0 && !isRowNumber;
    })
    .map(({ element }) => element.name);
  const sizes = metadata.row_groups.map(({ num_rows }) => Number(num_rows));
  if (!sizes.every((size) => Number.isInteger(size) && size >= 0))
    throw damaged(label, new Error('a count of rows is wrong'));
  if (sizes.some((size) => size * Math.max(1, columns.length) > LIMITS.parquetGroupCells)) {
    throw new InputError(
      `${label} has a group of rows with over ${countOf(LIMITS.parquetGroupCells, 'cell')}, the limit. Save it with a smaller row_group_size, or as CSV.`,
    );
  }
  // Timestamps stay plain text: a Date for each would cost more than all the numbers.
  const parsers = {
    timestampFromMilliseconds: (time: bigint) => stampOf(Number(time)),
    timestampFromMicroseconds: (time: bigint) => stampOf(Number(time / 1000n)),
    timestampFromNanoseconds: (time: bigint) => stampOf(Number(time / 1_000_000n)),
    dateFromDays: (days: number) => stampOf(days * 86_400_000),
  };
  const timeZone = zoneOf(metadata);
  const stamps = new Map<number, string>();
  const stampOf = (time: number): string => {
    if (stamps.size > LIMITS.dates) stamps.clear();
    if (!stamps.has(time)) stamps.set(time, timeZone ? `${timestampText(time, true)}Z` : timestampText(time));
    return stamps.get(time) as string;
  };
  const readGroup = async (rowStart: number, size: number): Promise<ArrayLike<unknown>[]> => {
    const chunks: ColumnData[] = [];
    const range = { rowStart, rowEnd: rowStart + size };
    const onChunk = (chunk: ColumnData): number => chunks.push(chunk);
    await orDamaged(() => parquetRead({ file, metadata, compressors, parsers, columns, ...range, onChunk }));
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
    timeZone,
    async *batches() {
      yield [columns];
      const step = Math.ceil(BATCH_CELLS / (columns.length || 1));
      let start = 0;
      for (const size of sizes.filter(Boolean)) {
        const values = (start === 0 && firstGroup) || (await readGroup(start, size));
        firstGroup ??= values;
        start += size;
        for (let from = 0; from < size; from += step) {
          const length = Math.min(step, size - from);
          yield Array.from({ length }, (_, row): Row => values.map((column) => cellOf(column[from + row])));
        }
      }
    },
  };
}

/** Parquet keeps instants in UTC. pandas notes the zone that they had. */
function zoneOf({ key_value_metadata: entries = [] }: FileMetaData): string | undefined {
  const zone = /"timezone": "(\w+\/[\w/+-]+)"/.exec(entries.find(({ key }) => key === 'pandas')?.value ?? '');
  return zone?.[1];
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  return typeof value === 'bigint' ? Number(value) : String(value ?? '');
}
