import { basename } from 'node:path';
import { type ConfigInput, ROLES } from '@robustfolio/backtest';
import { countOf, InputError, listSome } from '@robustfolio/core';
import { greatest } from 'd3-array';
import { type Survey, survey } from './survey.ts';

type Data = ConfigInput['data'];

export interface Proposal {
  data: Data;
  /** For each file: its role, series, dates and units. */
  findings: string[];
  /** The guesses that the user should check. */
  remarks: string[];
}

const INDEX_NAME = /(?<![a-z])(index|idx|bench|market|mkt|spx|gspc|s&?p.?500|stoxx|ftse|nikkei|topix|kospi|msci)|^\^/i;

/** Proposes a config's `data` for some files. Unlike a run it may guess, and says so in `remarks`. */
export async function describeFiles(paths: string[], folder: string): Promise<Proposal> {
  const remarks: string[] = [];
  const surveys: Survey[] = [];
  for (const path of paths) surveys.push(await survey(path.replaceAll('\\', '/'), folder, remarks));
  assignBenchmark(surveys, remarks);
  assignOpenRoles(surveys, remarks);
  const having = (role: Survey['role']): Survey[] => surveys.filter((each) => each.role === role);
  if (having('assets').length === 0) {
    throw new InputError(`None of ${listSome(paths)} seems to hold assets. Add a file of their prices or returns.`);
  }
  const data: Record<string, unknown> = {};
  for (const role of ROLES) {
    const [first, ...others] = having(role);
    if (!first) continue;
    const joinable = role === 'assets' || role === 'factors';
    const joined = [first, ...others.filter(({ values }) => joinable && values === first.values)];
    for (const other of others.filter((each) => !joined.includes(each))) {
      remarks.push(`${other.path} cannot join ${first.path} as ${role}, and is left out.`);
      other.role = undefined;
    }
    const path = joined.length > 1 ? joined.map((each) => each.path) : first.path;
    data[role] = first.values ? { path, values: first.values } : path;
  }
  const bills = surveys.find(({ hasBillRate }) => hasBillRate);
  if (bills && data.riskFree === undefined) {
    data.riskFree = bills.values ? { path: bills.path, values: bills.values } : bills.path;
    remarks.push(`The column of the bill rate in ${bills.path} is the risk-free rate.`);
  }
  const findings = surveys.map(
    ({ path, role, content = 'not read yet' }) => `${path} is ${role ? `data.${role}` : 'not used'}: ${content}.`,
  );
  return { data: data as Data, findings, remarks };
}

/** One series is the benchmark if it is named like an index, or if it stands alone beside assets and factors. */
function assignBenchmark(surveys: Survey[], remarks: string[]): void {
  const open = surveys.filter(({ role }) => role === undefined);
  if (open.length < 2 || surveys.some(({ role }) => role === 'benchmark')) return;
  const single = open.filter(({ names }) => names.length === 1);
  const named = single.filter(({ path, names }) => INDEX_NAME.test(basename(path)) || INDEX_NAME.test(names[0]));
  const isOdd = single.length === 1 && (open.length > 2 || surveys.some(({ role }) => role === 'factors'));
  // Several indices are assets like any others.
  const chosen = named.length === 1 ? named[0] : isOdd ? single[0] : undefined;
  if (!chosen) return;
  chosen.role = 'benchmark';
  remarks.push(`${chosen.path} is taken for the benchmark. If it is an asset to trade, move it to "assets".`);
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
  const widest = greatest(open, ({ names }) => names.length);
  const needsFactors = open.length === 2 && !surveys.some(({ role }) => role === 'factors');
  for (const each of open) {
    const narrower = widest !== undefined && each.names.length > 0 && each.names.length < widest.names.length;
    each.role = needsFactors && narrower ? 'factors' : 'assets';
    if (each.role === 'factors') {
      remarks.push(
        `${each.path} is taken for the factors, because it holds only ${countOf(each.names.length, 'series', 'series')}. Check that.`,
      );
    }
  }
}
