import type * as z from 'zod';
import type { Market } from '../market/index.ts';
import type { Strategy, StrategyFunction } from './strategy.ts';

/** A strategy's settings by key, before it is known which model they belong to. */
export type Settings = Readonly<Record<string, unknown>>;

/** One key of a strategy. Its checks, its default, grids over it and the JSON Schema all follow from this. */
export interface Key<Value = unknown> {
  schema: z.ZodType<Value>;
  description: string;
  default?: Value | ((settings: Settings) => Value);
  /** When it has an effect, judged by the keys declared before it. Without this it always has. */
  usedIf?(settings: Settings): boolean;
  /** Dropping it unnoticed would drop a limit or swap a method, so where it has no effect it is an error. */
  strict?: true;
  /** The value that asks for nothing, and so suits any strategy. */
  neutral?: Value;
  /** A list of these is no grid. */
  noGrid?: true;
  /** Its place among a grid's axes. Those without one follow in alphabetical order. */
  rank?: number;
}

export type Keys = Record<string, Key>;

/** The settings of a model with these keys. One with a default is there wherever it is used. */
export type SettingsOf<Declared extends Keys> = {
  [Name in keyof Declared]:
    | z.output<Declared[Name]['schema']>
    | (Declared[Name] extends { default: unknown } ? never : undefined);
};

/** What a model may know when it is built: what the data holds, but none of its numbers. */
export interface Context {
  name: string;
  family: string;
  seed: number;
  replication: number;
  centerFactors: boolean;
  /** The length of its longest window. */
  mostRows: number;
  data: Pick<Market, 'labels' | 'periodsPerYear'> & {
    /** All of them, where a study draws some. */
    assets: readonly string[];
    factors: readonly string[];
    has(key: 'forecasts' | 'indexWeights' | 'benchmark'): boolean;
  };
  /** Users' own strategies, by module or by name. */
  customs: ReadonlyMap<string, StrategyFunction>;
  /** `kind` is the note's. */
  warn(message: string, kind?: string): void;
}

/** A way to turn a window into weights. An InputError from `check` or `build` gets the strategy's name in front. */
export interface Model<Declared extends Keys = Keys, Word extends string = string> {
  word: Word;
  keys: Declared;
  /** Refuses settings that contradict each other whatever the data. */
  check?(settings: SettingsOf<Declared>): void;
  build(settings: SettingsOf<Declared>, context: Context): Strategy;
}

export function defineModel<const Word extends string, Declared extends Keys>(
  model: Model<Declared, Word>,
): Model<Declared, Word> {
  return model;
}
