import { countOf, InputError, listSome } from '@robustfolio/core';
import type { Note } from './market.ts';
import { type Role, type Series, setting } from './series.ts';

/** What publishers write for a missing return. No asset loses more than all, so most cannot be anything else. */
const CODES = [-99.99, -999, -999.9, -999.99, -9999, -99999, -9.99, -99, -99.9, -66, -77, -88];
/** French's code is a possible loss, in per cent or divided by 100, but far likelier a code. */
const NEARLY_ALL = 0.9999;
/** A large move that comes this many times in a row, to the last digit, is no return. */
const SUSPECT_RUN = 3;

/** A file that was saved again may have lost the preamble that explains its codes for missing values. */
export function withoutMissingCodes(series: Series, role: Role, notes: Note[]): Series {
  const { label, table, values, checkValues } = series;
  if (values === 'prices' || checkValues === false) return series;
  const whole = values === 'percent' || values === 'yield' ? 100 : 1;
  const isCode = (value: number): boolean =>
    (value < -whole && CODES.includes(value)) || Math.abs(value / whole + NEARLY_ALL) < 1e-7;
  const counts = new Int32Array(table.names.length);
  const found = new Set<number>();
  const rows = table.rows.map((given, row) => {
    let cleaned = given;
    for (let column = 0; column < given.length; column++) {
      const value = given[column];
      if (!(value <= -0.5 * whole || value >= 0.9 * whole)) continue;
      if (isCode(value)) {
        if (cleaned === given) cleaned = given.slice();
        cleaned[column] = Number.NaN;
        counts[column]++;
        found.add(value);
      } else if (values !== 'yield' && isRepeatedCode(series, row, column, whole)) {
        throw new InputError(
          `${label}: ${table.names[column]} is ${value} on ${SUSPECT_RUN} rows in a row, up to ${table.dates[row]}, which looks like a code. If it means a missing value, set ${setting(role, 'missing', [value])}. If it is a return, set ${setting(role, 'checkValues', false)}.`,
        );
      }
    }
    return cleaned;
  });
  if (found.size === 0) return series;
  const details = table.names.flatMap((name, column) =>
    counts[column] ? `${name} (${countOf(counts[column], 'row')})` : [],
  );
  // Nothing loses all but a trace twice.
  const isSure = counts.some((count) => count > 1) || [...found].some((code) => code < -whole);
  const doubt = isSure ? '' : ` If it is a real loss, set ${setting(role, 'checkValues', false)}.`;
  const message = `${label}: took ${[...found].join(' and ')} for a missing value in ${listSome(details, 3)}.${doubt}`;
  notes.push({
    level: isSure ? 'info' : 'warning',
    kind: 'missing-codes',
    message,
    details,
    ...(!isSure && { severe: true }),
  });
  return { ...series, table: { ...table, rows } };
}

/** Prices that were called returns repeat too, but another check names that fault. */
function isRepeatedCode({ table: { rows } }: Series, row: number, column: number, whole: number): boolean {
  const value = rows[row][column];
  if (row + 1 < SUSPECT_RUN || value === -whole || (value > 0 && !/^9+(\.9+)?$/.test(String(value)))) return false;
  return rows.slice(row + 1 - SUSPECT_RUN, row).every((earlier) => earlier[column] === value);
}
