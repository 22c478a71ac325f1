import {
  assembleMarket,
  type DataConfig,
  type InputFile,
  type LoadedMarket,
  type Note,
  type Role,
  type Series,
  type Source,
} from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { readMembership } from './membership.ts';
import { readSource } from './source.ts';

/** Reads the files that a config's `data` names, relative to `folder`, and puts them on one calendar. */
export async function loadMarket(data: DataConfig, folder: string): Promise<LoadedMarket> {
  const notes: Note[] = [];
  const inputs: InputFile[] = [];
  const read = async (role: Role): Promise<Series | undefined> => {
    const source = sourceOf(data[role]);
    if (!source) return undefined;
    const loaded = await readSource(source, role, folder);
    notes.push(...loaded.notes);
    inputs.push(...loaded.inputs);
    return loaded.series;
  };
  const assets = await read('assets');
  if (!assets) throw new InputError('data.assets is missing. Name a file of prices.');
  const sources = {
    assets,
    factors: await read('factors'),
    riskFree: await read('riskFree'),
    benchmark: await read('benchmark'),
  };
  const members = data.membership === undefined ? undefined : await readMembership(data.membership, folder);
  if (members) {
    notes.push(...members.notes);
    inputs.push(members.input);
  }
  const assembled = assembleMarket({ ...sources, membership: members?.membership }, data);
  // One file may serve twice, as French's does for the factors and the risk-free rate.
  return {
    market: assembled.market,
    notes: [...new Map([...notes, ...assembled.notes].map((note) => [note.message, note])).values()],
    inputs: [...new Map(inputs.map((input) => [input.path, input])).values()],
  };
}

function sourceOf(given: DataConfig[Role]): Source | undefined {
  if (typeof given === 'string' || Array.isArray(given)) return { path: given };
  return typeof given === 'object' && 'path' in given ? given : undefined;
}
