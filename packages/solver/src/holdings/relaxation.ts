/** A node's plain relaxation: its problem without the two limits. */
import { OUT } from './choices.ts';
import type { Ledger, Portfolio } from './ledger.ts';
import { placesWhere } from './lists.ts';
import { type Node, prune } from './node.ts';
import { spanned, switchesOf } from './switches.ts';

/** Among this many times as many assets as the last optimum held, it pays to start from those alone. */
const SPARSE = 3;
const MOST_JOINING = 15;
const MOST_ROUNDS = 6;

/** False if the node is settled. Otherwise it keeps the optimum, if one was found. */
export function relax(ledger: Ledger, node: Node, prunes = true): boolean {
  const { space } = ledger;
  const { choices, relaxed: last } = node;
  const keep = (answer: Portfolio): void => {
    [node.relaxed, node.switches] = [answer, switchesOf(space, answer.whole)];
    if (answer !== last) ledger.round(node, node.switches);
  };
  node.relaxed = undefined;
  const quick = last && (space.spans(choices, last.whole) ? last : nearOptimum(ledger, node, last.whole));
  if (quick) {
    const isAdmitted = ledger.offer(quick);
    if (!isAdmitted) keep(quick);
    if (!prune(ledger, node, ledger.price(node, quick))) return false;
    if (!isAdmitted) return true;
  }

  const answer = ledger.solve(spanned(space, choices), true);
  if (answer === 'empty' || (answer !== 'failed' && answer.status === 'unreachable')) return false;
  if (answer !== 'failed') node.bound = Math.min(node.bound, ledger.scoreOf(answer) + answer.gap);
  if (answer === 'failed' ? space.isConvex(choices) : ledger.offer(answer)) {
    ledger.setAside = Math.max(ledger.setAside, node.bound);
    return false;
  }
  if (answer === 'failed') return true;
  if (ledger.closes(node.bound)) return false;
  keep(answer);
  return !ledger.closes(node.bound) && (!prunes || prune(ledger, node, ledger.price(node, answer)));
}

/** Starts from the assets that were held, and lets in those that gain, until none does. Its multipliers are the proof. */
function nearOptimum(ledger: Ledger, node: Node, weights: Float64Array): Portfolio | undefined {
  const { choices } = node;
  const working = choices.map((open, i) => (weights[i] === 0 && open & OUT ? OUT : open));
  const countIn = (some: Uint8Array): number => some.reduce((count, open) => count + Number(open !== OUT), 0);
  if (countIn(choices) < SPARSE * countIn(working) + MOST_JOINING) return undefined;
  for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
    const answer = ledger.solve(spanned(ledger.space, working));
    if (typeof answer === 'string' || answer.status !== 'optimal') break;
    const { alive, tangent } = ledger.price(node, answer);
    const joining = placesWhere(alive.length, (k) => working[alive[k]] === OUT && tangent.gainOf(k) > 0).sort(
      (one, other) => tangent.gainOf(other) - tangent.gainOf(one),
    );
    if (joining.length === 0) return answer;
    for (const k of joining.slice(0, MOST_JOINING)) working[alive[k]] = choices[alive[k]];
  }
  return undefined;
}
