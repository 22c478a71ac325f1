import { modelOfSnapshot, type WindowSnapshot } from '@robustfolio/backtest';
import { type FactorModel, InputError, realConfidence, type UncertaintySet, uncertaintySet } from '@robustfolio/core';
import {
  efficientFrontier,
  type Optimal,
  type Solution,
  solve,
  withSeparateWorstCases,
  worstCase,
} from '@robustfolio/solver';

/** What the sliders move. */
export const SETTINGS = ['riskAversion', 'confidence', 'radiusScale'] as const;
export type Settings = Pick<WindowSnapshot, (typeof SETTINGS)[number]>;

export const EXPLORED = ['joint', 'separable'] as const;
export type Explored = (typeof EXPLORED)[number];
export const SET_NAMES = { joint: 'Joint set', separable: 'Separable set' };

const FRONTIER_POINTS = 16;

/** Solves the last window again, as `allocate` would. It keeps each set's latest answer and frontier. */
export class Explorer {
  readonly snapshot: WindowSnapshot;
  readonly #seed: number;
  #model?: FactorModel;
  readonly #latest = new Map<string, { key: string; value: unknown }>();

  constructor(snapshot: WindowSnapshot, seed: number) {
    this.snapshot = snapshot;
    this.#seed = seed;
  }

  solution(kind: Explored, settings: Settings): Solution {
    const { constraints, tradePenalty } = this.snapshot;
    return this.#remember(`${kind} solution`, SETTINGS.map((key) => settings[key]).join(), () => {
      try {
        return solve(this.#set(kind, settings), {
          riskAversion: settings.riskAversion,
          constraints,
          tradePenalty: tradePenalty ?? undefined,
        });
      } catch (error) {
        // The normal critical value does not exist at every ω.
        if (error instanceof InputError) return { status: 'failed', reason: error.message };
        throw error;
      }
    });
  }

  /** The frontier of (17), and where the solution stands by its measure: mean and variance each at their own worst. */
  frontier(kind: Explored, settings: Settings): { points: Optimal[]; here: Pick<Optimal, 'mean' | 'variance'> } | null {
    const solution = this.solution(kind, settings);
    if (solution.status !== 'optimal') return null;
    const set = this.#set(kind, settings);
    const options = { points: FRONTIER_POINTS, constraints: this.snapshot.constraints };
    const points = this.#remember(`${kind} frontier`, `${settings.confidence} ${settings.radiusScale}`, () =>
      efficientFrontier(set, options),
    );
    return {
      points: points.filter((point) => point.status === 'optimal'),
      here: worstCase(withSeparateWorstCases(set), solution.weights, settings.riskAversion),
    };
  }

  /** The confidence that the set really has at this radius. Null if there is no such set. */
  confidenceOf(kind: Explored, settings: Settings): number | null {
    if (this.solution(kind, settings).status === 'failed') return null;
    return settings.radiusScale === 1 ? settings.confidence : realConfidence(this.#set(kind, settings));
  }

  #set(kind: Explored, { confidence, radiusScale }: Settings): UncertaintySet {
    const { criticalValue } = this.snapshot;
    this.#model ??= modelOfSnapshot(this.snapshot);
    return uncertaintySet(this.#model, { kind, confidence, radiusScale, criticalValue, seed: this.#seed });
  }

  #remember<Value>(what: string, key: string, compute: () => Value): Value {
    if (this.#latest.get(what)?.key !== key) this.#latest.set(what, { key, value: compute() });
    return this.#latest.get(what)?.value as Value;
  }
}
