import { DAY_MS } from '@robustfolio/core';
import type { FileMetaData, ParquetParsers, SchemaElement, SchemaTree } from 'hyparquet';
import { type ArrowType, arrowTypes } from './arrow-schema.ts';
import { LIMITS } from './limits.ts';
import { type Cell, timestampText } from './table.ts';

export interface ParquetColumn {
  element: SchemaElement;
  cellOf(value: unknown): Cell;
}

interface PandasColumn {
  field_name?: string;
  numpy_type?: string;
  metadata?: { timezone?: string } | null;
}

/** Never rounded up: 23:59:59.999 is how a day's or a month's end is often stamped. */
const seconds = (perSecond: bigint) => (time: bigint) =>
  1000 * Number(time / perSecond - (time % perSecond < 0n ? 1n : 0n));

/** Dates stay milliseconds until their column writes them out: a Date for each would cost more than all the numbers. */
export const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: seconds(1000n),
  timestampFromMicroseconds: seconds(1_000_000n),
  timestampFromNanoseconds: seconds(1_000_000_000n),
  dateFromDays: (days) => days * DAY_MS,
};
/** Python writes these into JSON, as among a frame's `attrs`. */
const NOT_JSON = /([:,[] ?)(?:NaN|-?Infinity)(?=[,\]}])/g;
const MONTHS_OF_PERIOD: Record<string, number> = { M: 1, 'Q-DEC': 3, 'Y-DEC': 12, 'A-DEC': 12 };
const TICKS_A_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** Each column's values become the cells that a CSV file of the same frame would hold. */
export function columnsOf(fields: SchemaTree[], { key_value_metadata: entries = [] }: FileMetaData): ParquetColumn[] {
  const entry = (wanted: string): string | undefined => entries.find(({ key }) => key === wanted)?.value;
  const arrow = arrowTypes(entry('ARROW:schema'));
  const described: PandasColumn[] = JSON.parse(entry('pandas')?.replace(NOT_JSON, '$1null') ?? '{}').columns ?? [];
  const pandas = new Map(described.map((column) => [column.field_name, column]));
  return fields.flatMap(({ element, children }) => {
    const { name } = element;
    if (children.length > 0 || arrow.get(name)?.isDuration) return [];
    const write = timeWriter(element, arrow.get(name), pandas.get(name));
    if (write) return { element, cellOf: remembering(write) };
    // pandas stores the row numbers of a filtered frame as a column.
    return name.startsWith('__index_level_') && isPlainInteger(element) ? [] : { element, cellOf };
  });
}

function isPlainInteger({ type, logical_type, converted_type }: SchemaElement): boolean {
  return type === 'INT64' && !logical_type && !converted_type;
}

function timeWriter(
  element: SchemaElement,
  arrow: ArrowType | undefined,
  pandas: PandasColumn | undefined,
): ((value: number) => string) | undefined {
  const { type, logical_type: logical, converted_type: converted } = element;
  if (converted === 'DATE') return (time) => timestampText(time);
  if (type === 'INT96' || logical?.type === 'TIMESTAMP' || converted?.startsWith('TIMESTAMP')) {
    // Parquet keeps instants in UTC. Arrow and pandas note the zone that they had.
    const isInstant = logical?.type === 'TIMESTAMP' && logical.isAdjustedToUTC;
    const zone = arrow?.zone ?? pandas?.metadata?.timezone ?? (isInstant ? 'UTC' : undefined);
    return zone ? localTimeWriter(zone) : (time) => timestampText(time);
  }
  if (logical?.type === 'TIME' || converted?.startsWith('TIME_')) {
    const unit = logical?.type === 'TIME' ? logical.unit : converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
    return (ticks) => timestampText(ticks / TICKS_A_MILLISECOND[unit], true).slice(11);
  }
  const period = /^period\[(.+)\]$/.exec(pandas?.numpy_type ?? '')?.[1];
  return period && isPlainInteger(element) ? (count) => periodEnd(period, count) : undefined;
}

/** The time on the zone's clocks, with its offset. A zone that is not known leaves it in UTC. */
function localTimeWriter(zone: string): (time: number) => string {
  let clock: Intl.DateTimeFormat | undefined;
  try {
    clock = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
  } catch {
    // Node 20 takes no offset, such as +09:00, for a zone.
  }
  return (time) => {
    if (Number.isNaN(new Date(time).getTime())) return timestampText(time);
    const [, sign, hours, minutes, rest = 0] =
      /([-+])(\d\d):(\d\d)(?::(\d\d))?$/.exec(clock?.format(time) ?? zone) ?? [];
    if (!sign) return `${timestampText(time, true)}Z`;
    const ahead = (sign === '-' ? -1000 : 1000) * (3600 * +hours + 60 * +minutes + +rest);
    return `${timestampText(time + ahead, true)}${sign}${hours}:${minutes}`;
  };
}

/** pandas counts periods from 1970. One of another kind stays text, since its count may pass for a date or a price. */
function periodEnd(period: string, count: number): string {
  if (period === 'D') return timestampText(count * DAY_MS);
  // The count starts on a Thursday.
  if (period === 'B') return timestampText((count + 2 * Math.floor((count + 3) / 5)) * DAY_MS);
  const weekday = ['W-MON', 'W-TUE', 'W-WED', 'W-THU', 'W-FRI', 'W-SAT'].indexOf(period);
  if (weekday >= 0 || period === 'W-SUN') return timestampText((7 * count + weekday - 3) * DAY_MS);
  const months = MONTHS_OF_PERIOD[period];
  return months ? timestampText(Date.UTC(1970, months * (count + 1), 0)) : `period[${period}]`;
}

function remembering(write: (value: number) => string): ParquetColumn['cellOf'] {
  const known = new Map<unknown, string>();
  return (value) => {
    if (value === null || value === undefined) return '';
    if (known.size > LIMITS.dates) known.clear();
    if (!known.has(value)) known.set(value, write(Number(value)));
    return known.get(value) as string;
  };
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  return typeof value === 'bigint' ? Number(value) : String(value ?? '');
}
