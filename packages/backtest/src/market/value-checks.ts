import { type DatedTable, InputError, periodsPerYearOf, ROWS_A_YEAR } from '@robustfolio/core';
import { deviation, max, mean, median, pairs, range } from 'd3-array';
import { type Role, type Series, setting } from './series.ts';

/** Fewer numbers than this say nothing about what they are. */
const LEAST_EVIDENCE = 20;
/** Returns have at least this share below 0. */
const NEGATIVE_SHARE = 0.05;
const SAMPLED_ROWS = 120;
const SAMPLED_COLUMNS = 60;
/** A yield in per cent is below this, and a cash fund's price or an index is as a rule above it. */
const HIGHEST_YIELD = 25;

/** Stops where the numbers contradict `values`. It never changes their meaning. */
export function checkValues(series: Series, role: Role): void {
  const { label, table, values } = series;
  if (values === 'yield' && role !== 'riskFree') {
    throw new InputError(`${label}: "values: yield" serves data.riskFree alone. Use prices, returns or percent.`);
  }
  if (series.checkValues !== false) {
    const fault = role === 'riskFree' ? riskFreeFault(series) : contradiction(series, role);
    const override = `If they are right as they stand, set ${setting(role, 'checkValues', false)}.`;
    if (fault) throw new InputError(`${label} is read as "values: ${values}", but ${fault} ${override}`);
  }
  // A factor need not be something one can hold, so the user may vouch for a fall of more than 100%.
  const unbounded = role === 'factors' && series.checkValues === false;
  const lowest = { prices: Number.MIN_VALUE, returns: -1, percent: -100, log: -Number.MAX_VALUE, yield: -99 }[values];
  const cell = firstOutside(table, unbounded && values !== 'prices' ? -Number.MAX_VALUE : lowest);
  if (!cell) return;
  const found = `${label}: ${table.names[cell.column]} is ${cell.value} on ${table.dates[cell.row]}.`;
  if (!Number.isFinite(cell.value)) throw new InputError(`${found} Give a finite number, or none.`);
  const rule = values === 'prices' ? 'A price must be above 0.' : 'No loss exceeds 100%.';
  const otherwise = {
    prices: ` If these are returns, set ${setting(role, 'values', 'returns')}.`,
    returns: ` If these are per cent, set ${setting(role, 'values', 'percent')}; if logarithms, ${setting(role, 'values', 'log')}.`,
  }[values as string];
  throw new InputError(
    `${found} ${rule} If it means a missing value, set ${setting(role, 'missing', [cell.value])}.${otherwise ?? ''}`,
  );
}

/** What the numbers look like. Only for proposing a setting to the user. */
export function likelyValues(table: DatedTable): 'prices' | 'returns' | 'percent' {
  const numbers = sampleColumns(table).flatMap((column) => column.numbers);
  if (negativeShare(numbers) < NEGATIVE_SHARE) return 'prices';
  const tooLarge = typicalSize(numbers) > largestTypicalReturn(table);
  return tooLarge || numbers.filter((value) => value < -1).length > numbers.length / 100 ? 'percent' : 'returns';
}

function contradiction({ table, values }: Series, role: Role): string | undefined {
  const columns = sampleColumns(table);
  const numbers = columns.flatMap((column) => column.numbers);
  if (numbers.length < LEAST_EVIDENCE) return undefined;
  // The usual case needs no sorting.
  const allPrices = values === 'prices' && negativeShare(numbers) < NEGATIVE_SHARE;
  const likely = allPrices ? 'prices' : likelyValues(table);
  const typical = allPrices ? 0 : typicalSize(numbers);
  const instead = (meant: string): string =>
    `its numbers, typically ${Number(typical.toPrecision(2))} in size, look like ${meant === 'percent' ? 'returns in per cent' : meant}. Set ${setting(role, 'values', meant)}.`;
  const long = columns.filter((column) => column.numbers.length >= LEAST_EVIDENCE);
  const perYear = rowsAYear(table);

  if (values === 'prices') {
    if (likely !== 'prices') {
      // A price's daily change may stand beside it, and no setting of "values" would mend that.
      const level = long.find((column) => negativeShare(column.numbers) === 0 && typicalSize(column.numbers) > 5);
      const signed = long.find((column) => negativeShare(column.numbers) > NEGATIVE_SHARE);
      if (!level || !signed) return instead(likely);
      return `${signed.name} is often negative, where ${level.name} never is. If the columns are one asset's fields, name its close, as in ${setting(role, 'field', level.name)}. If not, set ${setting(role, 'exclude', signed.name)}.`;
    }
    const gross = long.length > 0 && long.every((column) => looksLikeGrossReturns(column.numbers));
    return gross
      ? `its numbers scatter around 1 like gross returns. Subtract 1 and set ${setting(role, 'values', 'returns')}.`
      : undefined;
  }
  const odd = long.find((column) => typicalSize(column.numbers) > (values === 'percent' ? 100 : 1));
  const oddFault =
    odd &&
    `${odd.name} typically moves by over 100% a row. Turn it into returns, or set ${setting(role, 'exclude', odd.name)}.`;
  if (values !== 'percent')
    return likely === 'percent' || typical > largestTypicalReturn(table) ? instead(likely) : oddFault;
  if (likely === 'prices') return (typical / 100) * perYear > 2 ? instead('prices') : oddFault;
  if (odd) return oddFault;
  // Read as per cent, even the liveliest series would have a volatility below 1% a year.
  const liveliest = max(columns, (column) => typicalSize(column.numbers)) ?? 0;
  return liveliest * Math.sqrt(perYear) < 0.5 ? instead('returns') : undefined;
}

function riskFreeFault({ table, values, assumed }: Series): string | undefined {
  const numbers = table.rows.map((row) => row[0]).filter((value) => !Number.isNaN(value));
  const perYear = rowsAYear(table);
  const set = (meant: string): string => setting('riskFree', 'values', meant);
  const choices = `Set ${set('yield')} for per cent a year, ${set('percent')} for per cent a row, or ${set('returns')} for a fraction a row.`;
  if (values === 'prices') {
    const steps = pairs(numbers, (before, after) => after / before - 1);
    const volatility = (deviation(steps) ?? 0) * Math.sqrt(perYear);
    const steady = numbers.every((value) => value > 0) && volatility < 0.03 && new Set(numbers).size > 1;
    if (!steady) return `it does not grow steadily, as a cash account does. ${choices}`;
    const yearly = Math.round(100 * (mean(steps) ?? 0) * perYear);
    if (yearly > 20 || yearly < -3) return `that makes a risk-free rate of ${yearly}% a year. ${choices}`;
    // A rate that creeps up looks just like an account that grows. One that starts at 1 and rises on every row is none.
    const growsFromOne = Math.abs(numbers[0] - 1) < 0.001 && steps.every((step) => step > 0);
    if (!assumed || numbers[0] > HIGHEST_YIELD || growsFromOne) return undefined;
    return `its numbers, from ${numbers[0]} to ${numbers.at(-1)}, might as well be rates. ${choices} For a cash account, set ${set('prices')}.`;
  }
  if (values === 'yield') {
    if (numbers.some((value) => value > 0) && numbers.every((value) => Math.abs(value) < 0.2)) {
      return 'every yield is below 0.2% a year. If 0.05 means 5%, as in the per cent cells of a workbook, multiply them by 100.';
    }
    return (median(numbers) ?? 0) > 60
      ? `its numbers are too large for yields. An index needs ${set('prices')}.`
      : undefined;
  }
  const yearlyPercent = (mean(numbers) ?? 0) * perYear * (values === 'percent' ? 1 : 100);
  return yearlyPercent > 20
    ? `that makes a risk-free rate of ${Math.round(yearlyPercent)}% a year. ${choices}`
    : undefined;
}

/** Prices wander. Gross returns jump about their mean, so that their steps are larger than their spread. */
function looksLikeGrossReturns(numbers: number[]): boolean {
  const steps = pairs(numbers, (before, after) => after - before);
  const spread = deviation(numbers) ?? 0;
  return Math.abs((mean(numbers) ?? 0) - 1) < 0.05 && spread > 0.002 && (deviation(steps) ?? 0) > 1.15 * spread;
}

/** Rows of no usual spacing are judged as daily ones. */
function rowsAYear({ dates }: DatedTable): number {
  return periodsPerYearOf(dates) ?? ROWS_A_YEAR.daily;
}

function largestTypicalReturn(table: DatedTable): number {
  return rowsAYear(table) > 12 ? 0.2 : 0.4;
}

function typicalSize(numbers: number[]): number {
  return median(numbers, (value) => (value === 0 ? undefined : Math.abs(value))) ?? 0;
}

function negativeShare(numbers: number[]): number {
  return numbers.filter((value) => value < 0).length / Math.max(1, numbers.length);
}

function sampleColumns({ names, rows }: DatedTable): { name: string; numbers: number[] }[] {
  const sampled = range(0, rows.length, Math.ceil(rows.length / SAMPLED_ROWS));
  return range(0, names.length, Math.ceil(names.length / SAMPLED_COLUMNS)).map((column) => ({
    name: names[column],
    numbers: sampled.map((row) => rows[row][column]).filter(Number.isFinite),
  }));
}

export function firstOutside(
  { rows }: DatedTable,
  lowest: number,
): { row: number; column: number; value: number } | undefined {
  for (let row = 0; row < rows.length; row++) {
    const values = rows[row];
    for (let column = 0; column < values.length; column++) {
      const value = values[column];
      if (value < lowest || value === Number.POSITIVE_INFINITY) return { row, column, value };
    }
  }
  return undefined;
}
