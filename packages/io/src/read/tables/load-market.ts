import {
  assembleMarket,
  type DataConfig,
  type InputFile,
  type LoadedMarket,
  type MarketSources,
  type NamedTable,
  type Note,
  ROLES,
  type Role,
} from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { MissingFileError } from '../files/paths.ts';
import { readLabels } from './labels.ts';
import { readMembership } from './membership.ts';
import { readNumbers } from './numbers-by-asset.ts';
import type { Shelf } from './shelf.ts';
import { type LoadedSeries, readSource } from './source.ts';

/** Reads the files that a config's `data` names, relative to `folder`, and puts them on one calendar. */
export async function loadMarket(data: DataConfig, folder: string, forOrders = false): Promise<LoadedMarket> {
  const { sources, notes, inputs } = await readSources(data, folder, forOrders).catch((error) => {
    if (!(error instanceof MissingFileError) || data.whenMissing === undefined) throw error;
    throw new InputError(`${error.fault} ${data.whenMissing}`);
  });
  const assembled = assembleMarket(sources, data);
  // One file may serve twice, as French's does for the factors and the risk-free rate.
  return {
    // Prices serve orders alone, and are as large as the returns.
    market: forOrders ? assembled.market : { ...assembled.market, prices: undefined },
    notes: [...new Map([...notes, ...assembled.notes].map((note) => [note.message, note])).values()],
    inputs: [...new Map(inputs.map((input) => [input.path, input])).values()],
  };
}

async function readSources(
  data: DataConfig,
  folder: string,
  forOrders: boolean,
): Promise<{ sources: MarketSources; notes: Note[]; inputs: InputFile[] }> {
  const notes: Note[] = [];
  const inputs: InputFile[] = [];
  const kept = <Read extends { notes: Note[]; inputs: InputFile[] }>(read: Read): Read => {
    notes.push(...read.notes);
    for (const input of read.inputs) inputs.push(input);
    return read;
  };
  // Only a source that shares a path with another keeps its files open.
  const pathsOf = (role: Role): string[] => [sourceOf<{ path: Path }>(data[role])?.path ?? []].flat();
  const shelf: Shelf = new Map();
  const shelfFor = (role: Role): Shelf | undefined =>
    ROLES.some((other) => other !== role && pathsOf(other).some((path) => pathsOf(role).includes(path)))
      ? shelf
      : undefined;
  const given = sourceOf(data.assets);
  if (!given) throw new InputError('data.assets is missing. Name a file of prices.');
  const assets = kept(await readSource(given, 'assets', folder, shelfFor('assets')));
  const sources: MarketSources = { assets: assets.series };
  // Shares and volumes go with the price of their day, which later splits and dividends have not moved.
  if (assets.isAdjusted && (forOrders || data.volumes)) {
    const asTraded = { ...given, field: undefined, columns: assets.series.table.names, unadjusted: true };
    sources.assets.traded = (await readSource(asTraded, 'assets', folder, shelfFor('assets'))).series.table;
  }
  for (const role of ['factors', 'riskFree', 'benchmark'] as const) {
    const source = sourceOf(data[role]);
    if (source) sources[role] = kept(await readSource(source, role, folder, shelfFor(role))).series;
  }
  for (const role of ['forecasts', 'indexWeights', 'volumes'] as const) {
    const source = sourceOf(data[role]);
    if (source) sources[role] = kept(await readNumbers(source, role, folder, shelfFor(role)));
  }
  if (sources.forecasts) sources.forecasts = withoutLeftOut(sources.forecasts, assets);
  const listOf = <List>(list: string | List): List | { path: string } =>
    typeof list === 'string' ? { path: list } : list;
  if (data.membership)
    sources.membership = kept(
      await readMembership(listOf(data.membership), assets.series.table.names, folder),
    ).membership;
  if (data.labels) sources.labels = kept(await readLabels(listOf(data.labels), folder)).labels;
  return { sources, notes: notes.filter(({ kind }) => !(kind === 'unused-rate' && sources.riskFree)), inputs };
}

type Path = string | string[];

function sourceOf<Keys extends { path: Path }>(
  given: Path | Keys | { pca: number } | number | undefined,
): Keys | { path: Path } | undefined {
  if (typeof given === 'string' || Array.isArray(given)) return { path: given };
  return typeof given === 'object' && 'path' in given ? given : undefined;
}

/** A forecast for an asset that the config leaves out is no misspelling. */
function withoutLeftOut(forecasts: NamedTable, { offered, series }: LoadedSeries): NamedTable {
  const leftOut = new Set(offered);
  for (const name of series.table.names) leftOut.delete(name);
  const { dates, names, rows } = forecasts.table;
  const isKept = (_: unknown, column: number): boolean => !leftOut.has(names[column]);
  return { ...forecasts, table: { dates, names: names.filter(isKept), rows: rows.map((row) => row.filter(isKept)) } };
}
