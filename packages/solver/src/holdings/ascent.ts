/**
 * Solves a node's perspective relaxation, roughly. With the switches fixed it is a plain problem on a few assets, and
 * its slope in each switch is that asset's gain, so projected steps of Barzilai and Borwein's length climb it.
 * Every step's multipliers give a true bound, however far the climb has come.
 */
import { distance } from '../limits/row.ts';
import { type Choices, isOptional, LONG, SHORT } from './choices.ts';
import type { Ledger } from './ledger.ts';
import { type Node, prune } from './node.ts';
import type { Perspective } from './perspective.ts';
import { project, type Switches, switchedOn } from './switches.ts';

/** The climb ends when the relaxation is known to within this share of its distance from the best portfolio. */
const ROUGHLY = 0.3;
const LONGEST_FIRST = 50;

interface Step {
  switches: Switches;
  /** In units of the held assets' average. */
  gains: number[];
}

/** `stuck` if not even the first switches leave a portfolio. Otherwise the node keeps the best switches. */
export function ascend(ledger: Ledger, node: Node, start: Switches, mostSteps: number): 'closed' | 'open' | 'stuck' {
  const { space } = ledger;
  const { choices } = node;
  const sides = new Uint8Array(start.length);
  for (let i = 0; i < start.length; i++) sides[i] = start[i] < 0 ? SHORT : LONG;
  let switches = project(node, sides, (i) => Math.abs(start[i]));
  let [last, tightest]: [Step?, Perspective?] = [];
  let [reached, length, isPruned] = [Number.NEGATIVE_INFINITY, 0, false];
  for (let steps = 0; steps < mostSteps; steps++) {
    const selection = switchedOn(space, switches);
    const isWhole = selection.switches.every((size) => size === 1);
    const answer = (isWhole ? ledger.known(selection) : undefined) ?? ledger.solve(selection);
    if (typeof answer === 'string') {
      if (!last) return 'stuck';
      const before = last.switches;
      const tried = switches;
      switches = project(node, sides, (i) => (Math.abs(tried[i]) + 3 * Math.abs(before[i])) / 4);
      length /= 4;
      continue;
    }
    if (answer.status === 'optimal' && isWhole) ledger.offer(answer);
    const score = answer.status === 'optimal' ? ledger.scoreOf(answer) : Number.NEGATIVE_INFINITY;
    if (score >= reached) [reached, node.switches] = [score, switches];
    const perspective = ledger.price(node, answer);
    if (!tightest || perspective.estimate <= tightest.estimate) [tightest, isPruned] = [perspective, false];
    // Once the bound is near, most assets drop out, and every later step is the quicker for it.
    if (
      perspective.estimate <= ledger.cutoff ||
      (steps === 0 && ledger.best && perspective.alive.length > 4 * selection.assets.length)
    ) {
      isPruned = tightest === perspective;
      if (!prune(ledger, node, perspective)) return 'closed';
      if (space.isConvex(choices)) break;
    }
    if (tightest.estimate - reached <= ROUGHLY * (reached - ledger.cutoff) && ledger.best) break;

    const step = stepOf(perspective, node, switches, sides);
    length = last ? nextLength(last, step, length) : firstLength(step, choices);
    const next = project(node, sides, (i) => Math.abs(step.switches[i]) + length * step.gains[i]);
    if (distance(next, switches) < 1e-6) break;
    [last, switches] = [step, next];
  }
  if (!tightest || !node.switches) return 'stuck';
  node.estimate = tightest.estimate;
  const { cutoff } = ledger;
  if (reached > cutoff) ledger.round(node, node.switches);
  return (isPruned && cutoff === ledger.cutoff) || prune(ledger, node, tightest) ? 'open' : 'closed';
}

function stepOf({ alive, tangent }: Perspective, { choices }: Node, switches: Switches, sides: Uint8Array): Step {
  const gains = new Array<number>(switches.length).fill(0);
  let [sum, count, largest] = [0, 0, 0];
  for (let k = 0; k < alive.length; k++) {
    const asset = alive[k];
    sides[asset] = tangent.sideOf(k);
    if (!isOptional(choices[asset])) continue;
    gains[asset] = tangent.gainOf(k);
    sum += Math.abs(gains[asset] * switches[asset]);
    count += Math.abs(switches[asset]);
    largest = Math.max(largest, gains[asset]);
  }
  const unit = Math.max(sum / (count || 1), largest / 100) || 1;
  for (const asset of alive) gains[asset] /= unit;
  return { switches, gains };
}

/** Enough to trade most of the worst asset that is held for the best that is not. */
function firstLength({ switches, gains }: Step, choices: Choices): number {
  let [best, worst] = [0, Number.POSITIVE_INFINITY];
  for (let i = 0; i < switches.length; i++) {
    if (!isOptional(choices[i])) continue;
    if (Math.abs(switches[i]) < 1) best = Math.max(best, gains[i]);
    if (switches[i] !== 0) worst = Math.min(worst, gains[i]);
  }
  return best > worst ? Math.min(LONGEST_FIRST, 1 / (best - worst)) : 1;
}

function nextLength(before: Step, after: Step, length: number): number {
  let [moved, bent] = [0, 0];
  for (let i = 0; i < after.switches.length; i++) {
    const move = Math.abs(after.switches[i]) - Math.abs(before.switches[i]);
    moved += move * move;
    bent -= move * (after.gains[i] - before.gains[i]);
  }
  return bent > 0 ? Math.min(moved / bent, 10 * length) : 4 * length;
}
