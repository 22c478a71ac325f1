import { InputError } from '@robustfolio/core';

/** yargs gathers a repeated flag into a list, and reads a bad number as NaN. */

function once(flag: string): (value: string | string[]) => string {
  return (value) => {
    if (Array.isArray(value)) throw new InputError(`--${flag} is given more than once. Keep one.`);
    if (typeof value !== 'string' || value === '') throw new InputError(`--${flag} is empty. Give it a value.`);
    return value;
  };
}

interface Flag<Value> {
  type: 'string';
  requiresArg: true;
  describe: string;
  coerce(value: string | string[]): Value;
}

export function textFlag(flag: string, describe: string): Flag<string> {
  return { type: 'string', requiresArg: true, describe, coerce: once(flag) };
}

export function countFlag(flag: string, [least, most]: [number, number], describe: string): Flag<number> {
  const coerce = (value: string | string[]): number => {
    const count = Number(once(flag)(value));
    if (Number.isInteger(count) && count >= least && count <= most) return count;
    throw new InputError(`--${flag} is "${value}". Give a whole number from ${least} to ${most}.`);
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

export function moneyFlag(flag: string, describe: string): Flag<number> {
  const coerce = (value: string | string[]): number => {
    const text = once(flag)(value);
    const isPlain = /^(\d+|[1-9]\d{0,2}([,_]\d{3})+)(\.\d{1,2})?$|^\d+(\.\d+)?e\+?\d+$/i.test(text);
    // A shell makes 00000 of $100000, and 100.000 is a different sum in different countries.
    const money = isPlain && !/^0\d/.test(text) ? Number(text.replace(/[,_]/g, '')) : 0;
    if (money > 0 && money <= 1e15) return money;
    throw new InputError(
      `--${flag} is "${text}". Give a sum above 0 and up to 1e15, with no currency sign, as in 100000.`,
    );
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

const list = { type: 'string', array: true, requiresArg: true } as const;

export const CONFIG_FLAGS = {
  config: textFlag('config', 'A YAML or JSON config: yours, or a bundled one'),
  assets: { ...list, describe: "The assets' prices: files or a folder. Needs no config" },
  factors: { ...list, describe: "The factors' file. The default is principal components" },
  set: { ...list, describe: 'Changes a key of the config, as in costs.bps=5' },
} as const;

export const FIGURES_FLAG = {
  figures: {
    type: 'boolean',
    describe: 'Also writes charts as SVG and Vega-Lite, and the table as Markdown and LaTeX',
  },
} as const;

export const DATE_FLAG = { date: textFlag('date', "The window's last day, YYYY-MM-DD. The default is the last row") };
export const WORKERS_FLAG = {
  workers: countFlag('workers', [1, 1024], 'Threads. The default is all cores, once a run proves long enough'),
};
