import type { UncertaintySet } from '@robustfolio/core';
import { reconcile } from '../feasibility.ts';
import { boundsConflict } from '../limits/bounds.ts';
import type { Answer, Goal, Proven, Setting } from '../objectives/goal.ts';
import { type Failed, GAP_TOLERANCE } from '../problem.ts';
import { type Choices, type HoldingLimits, isOptional, type Options, Space, slotsOf } from './choices.ts';
import { compressed, expanded } from './compress.ts';
import { Counting } from './counting.ts';
import { Landscape } from './landscape.ts';
import { Perspective } from './perspective.ts';
import { restrict, type Selection } from './restrict.ts';
import { rounded, type Switches, spanned } from './switches.ts';

/** What a solve on these few assets counts for, in nodes: a pass over all assets, and then the kernel's matrix. */
function workOf({ set, region }: Setting, { model: part }: UncertaintySet): number {
  const { assets, factors } = set.model;
  const rows = part.factors + Math.min(region.rows.length, part.assets) + 1;
  return (assets * (200 + factors) + part.assets * rows * Math.max(rows, factors)) / 200_000;
}

/** An asset has two held states at most, and the short one lies below 0. */
const keyOf = ({ assets, upper }: Selection): string =>
  assets.map((asset, k) => (upper[k] < 0 ? -1 - asset : asset)).join();

/** An answer on some of the assets, with its weights on all of them. */
export type Relaxed = Exclude<Answer, { status: 'failed' }> & { whole: Float64Array };
export type Portfolio = Relaxed & Proven;

/** What the parts of one search share: the best portfolio, the bound on all that was set aside, and the work done. */
export class Ledger {
  readonly space: Space;
  readonly counting: Counting;
  best: Portfolio | undefined;
  /** Choices whose bound is no higher cannot improve on `best` by enough to matter. */
  cutoff = Number.NEGATIVE_INFINITY;
  setAside = Number.NEGATIVE_INFINITY;
  /** Set once a portfolio within the limits makes the objective infinite. */
  unbounded: Failed | undefined;
  /** In nodes. */
  work = 0;
  private landscape: Landscape | undefined;
  private readonly tried = new Map<string, Portfolio | undefined>();

  constructor(
    readonly goal: Goal,
    readonly setting: Setting,
    limits: HoldingLimits,
  ) {
    this.space = new Space(setting.region, limits);
    this.counting = new Counting(this.space);
  }

  /** Every bound is on this. */
  scoreOf({ objective }: Proven): number {
    return this.goal.sense * objective;
  }

  /** Whether a bound is low enough to set its choices aside, which it then does. */
  closes(bound: number): boolean {
    if (bound > this.cutoff) return false;
    this.setAside = Math.max(this.setAside, bound);
    return true;
  }

  /** Keeps the answer if it meets the two limits and is the best so far. Returns whether it meets them. */
  offer(found: Portfolio): boolean {
    if (!this.space.admits(found.whole)) return false;
    if (this.unbounded || (this.best && this.scoreOf(found) <= this.scoreOf(this.best))) return true;
    this.best = found;
    this.cutoff = this.scoreOf(found) + (GAP_TOLERANCE / 2) * this.goal.scale(this.setting.set, found);
    return true;
  }

  /** `empty` is proven. Unless `insists`, rows that conflict give `failed`, since telling the two apart takes time. */
  solve(selection: Selection, insists = false): Relaxed | 'empty' | 'failed' {
    const part = restrict(this.setting, selection);
    if (boundsConflict(part.region)) return 'empty';
    const set = compressed(part.set) ?? part.set;
    this.work += workOf(this.setting, set);
    let answer = this.goal.solve({ ...part, set });
    if (answer.status === 'failed' && insists && !part.region.isNonEmpty) {
      const region = reconcile(part.region, false);
      if ('status' in region) return 'empty';
      answer = this.goal.solve({ ...part, set, region });
    }
    const whole = (weights: Float64Array): Float64Array => {
      const all = new Float64Array(this.setting.set.model.assets);
      for (let k = 0; k < selection.assets.length; k++) all[selection.assets[k]] = weights[k];
      return all;
    };
    if (answer.status !== 'failed') {
      const { weights } = answer.status === 'optimal' ? answer : answer.nearest;
      const pricing = set === part.set ? answer.pricing : expanded(answer.pricing, part.set, weights);
      return { ...answer, pricing, whole: whole(weights) };
    }
    if (answer.riskless && this.space.admits(whole(answer.riskless))) {
      [this.unbounded, this.cutoff] = [{ status: 'failed', reason: answer.reason }, Number.POSITIVE_INFINITY];
    }
    return 'failed';
  }

  /** What an earlier attempt found for these assets, all of whose switches are 1. */
  known(selection: Selection): Portfolio | undefined {
    return this.tried.get(keyOf(selection));
  }

  /** Solves within choices that leave each asset one state, once only, and offers the answer. */
  attempt(choices: Choices): Portfolio | undefined {
    const selection = spanned(this.space, choices);
    const key = keyOf(selection);
    if (this.tried.has(key)) return this.tried.get(key);
    const answer = this.solve(selection);
    const found = typeof answer === 'object' && answer.status === 'optimal' && this.offer(answer) ? answer : undefined;
    this.tried.set(key, found);
    return found;
  }

  /** Tries the assets with the largest switches: as many as those add up to, or else one more or one fewer. */
  round(options: Options, switches: Switches): Portfolio | undefined {
    const { choices } = options;
    const slots = slotsOf(options).most;
    let total = 0;
    for (let i = 0; i < choices.length; i++) if (isOptional(choices[i])) total += Math.abs(switches[i]);
    const count = this.space.minPosition > 0 ? Math.min(slots, Math.round(total)) : slots;
    const attempt = (size: number): Portfolio | undefined =>
      size <= slots ? this.attempt(rounded(choices, switches, size)) : undefined;
    return attempt(count) ?? (this.space.minPosition > 0 ? (attempt(count - 1) ?? attempt(count + 1)) : undefined);
  }

  price(options: Options, answer: Relaxed): Perspective {
    this.landscape ??= new Landscape(this.setting, this.space);
    const { weights } = answer.status === 'optimal' ? answer : answer.nearest;
    return new Perspective(this.landscape, options, answer.pricing, weights);
  }
}
