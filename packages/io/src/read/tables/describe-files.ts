import { basename } from 'node:path';
import { type ConfigInput, likelyValues, type Role, type Source } from '@robustfolio/backtest';
import { countOf, InputError, listSome } from '@robustfolio/core';
import { greatest } from 'd3-array';
import { AmbiguityError } from '../cells/number-reader.ts';
import { tablesIn } from '../files/formats.ts';
import { filesAt } from '../files/paths.ts';
import { firstRows } from '../files/table.ts';
import { isFredRate, isFrenchFactor } from '../layouts/conventions.ts';
import { wordOf } from '../layouts/vocabulary.ts';
import { isMembershipHeader } from './membership.ts';
import { readSource } from './source.ts';

type Data = ConfigInput['data'];

/** What one path seems to hold. */
interface Survey {
  path: string;
  /** Undefined if neither its name nor its content says. */
  role: Role | 'membership' | undefined;
  seriesCount: number;
  /** Set where the config has to state it. */
  values?: Source['values'];
  hasBillRate?: boolean;
}

const ROLE_BY_NAME: [Role, RegExp][] = [
  ['riskFree', /risk.?free|t.?bills?|(^|[^a-z])irx/i],
  ['factors', /factor/i],
  ['benchmark', /benchmark/i],
];

/** Proposes a config's `data` for some files. Unlike a run it may guess, and says so in `remarks`. */
export async function describeFiles(paths: string[], folder: string): Promise<{ data: Data; remarks: string[] }> {
  const remarks: string[] = [];
  const surveys: Survey[] = [];
  for (const path of paths) surveys.push(await survey(path.replaceAll('\\', '/'), folder, remarks));
  assignOpenRoles(surveys, remarks);
  const having = (role: Survey['role']): Survey[] => surveys.filter((each) => each.role === role);
  if (having('assets').length === 0) {
    throw new InputError(`None of ${listSome(paths)} seems to hold assets. Add a file of their prices or returns.`);
  }
  const data: Record<string, unknown> = {};
  for (const role of ['assets', 'factors', 'riskFree', 'benchmark', 'membership'] as const) {
    const [first, ...others] = having(role);
    if (!first) continue;
    const joinable = role === 'assets' || role === 'factors';
    const joined = [first, ...others.filter(({ values }) => joinable && values === first.values)];
    const unused = others.filter((other) => !joined.includes(other)).map(({ path }) => path);
    if (unused.length > 0) remarks.push(`${listSome(unused)} cannot join ${first.path} as ${role}, and is left out.`);
    const path = joined.length > 1 ? joined.map((each) => each.path) : first.path;
    data[role] = first.values ? { path, values: first.values } : path;
  }
  const bills = surveys.find(({ hasBillRate }) => hasBillRate);
  if (bills && data.riskFree === undefined) {
    data.riskFree = bills.values ? { path: bills.path, values: bills.values } : bills.path;
    remarks.push(`The RF column of ${bills.path} is the risk-free rate.`);
  }
  return { data: data as Data, remarks };
}

/** The widest of the unplaced files holds the assets. A much narrower one beside it holds the factors. */
function assignOpenRoles(surveys: Survey[], remarks: string[]): void {
  const open = surveys.filter(({ role }) => role === undefined);
  // Factor funds, or French's factors themselves, may be what the user wants to hold.
  const onlyCandidate = open.length === 0 && surveys.find(({ role }) => role === 'factors');
  if (onlyCandidate) {
    onlyCandidate.role = 'assets';
    remarks.push(`${onlyCandidate.path} is taken for the assets, because no other file holds any.`);
  }
  const widest = greatest(open, ({ seriesCount }) => seriesCount);
  const needsFactors = open.length === 2 && !surveys.some(({ role }) => role === 'factors');
  for (const each of open) {
    const narrower = widest !== undefined && each.seriesCount > 0 && each.seriesCount < widest.seriesCount;
    each.role = needsFactors && narrower ? 'factors' : 'assets';
    if (each.role === 'factors') {
      remarks.push(
        `${each.path} is taken for the factors, because it holds only ${countOf(each.seriesCount, 'series', 'series')}. Check that.`,
      );
    }
  }
}

async function survey(path: string, folder: string, remarks: string[]): Promise<Survey> {
  if (await isMembership(path, folder)) return { path, role: 'membership', seriesCount: 0 };
  const named = ROLE_BY_NAME.find(([, pattern]) => pattern.test(basename(path)))?.[0];
  try {
    const { series, valuesKnown, offered } = await readSource({ path }, named ?? 'factors', folder);
    const { names } = series.table;
    if (names.length === 1 && isFredRate(names[0])) return { path, role: 'riskFree', seriesCount: 1 };
    const french =
      names.some((name) => name.length > 3 && isFrenchFactor(name)) || (valuesKnown && names.some(isFrenchFactor));
    const hasBillRate = offered.some((name) => wordOf(name) === 'rf' && !names.includes(name));
    const found = { path, role: named ?? (french ? 'factors' : undefined), seriesCount: names.length, hasBillRate };
    if (valuesKnown) return found;
    const values = named === 'riskFree' ? likelyRate(series.table.rows) : likelyValues(series.table);
    if (values === 'prices') return found;
    remarks.push(`The numbers in ${path} look like "values: ${values}". Check that: the file does not say.`);
    return { ...found, values };
  } catch (error) {
    if (!(error instanceof AmbiguityError)) throw error;
    remarks.push(error.message);
    return { path, role: named, seriesCount: 0 };
  }
}

function likelyRate(rows: Float64Array[]): Source['values'] {
  const largest = greatest(rows, ([rate]) => rate)?.[0] ?? 0;
  return largest > 30 ? 'prices' : largest > 0.5 ? 'yield' : largest > 0.005 ? 'percent' : 'returns';
}

async function isMembership(path: string, folder: string): Promise<boolean> {
  const [file] = await filesAt(path, folder);
  for await (const table of tablesIn(file, { fits: (rows) => rows.some(isMembershipHeader) })) {
    return (await firstRows(table, 10)).some(isMembershipHeader);
  }
  return false;
}
