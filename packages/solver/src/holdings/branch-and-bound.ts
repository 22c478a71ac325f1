import { ascend } from './ascent.ts';
import { STATES } from './choices.ts';
import { dive, swap } from './improve.ts';
import type { Ledger } from './ledger.ts';
import { type Node, prune } from './node.ts';
import { spanned, switchesOf } from './switches.ts';

const ROOT_STEPS = 30;
const NODE_STEPS = 8;
/** The perspective relaxation serves below the root if it closed this share of the gap there. */
const WORTHWHILE = 0.2;
/** A search that is still open after this many nodes looks for a better portfolio first. */
const PATIENCE = 40;

/** Takes the node with the highest bound next, or the deepest until there is a portfolio. */
export class BranchAndBound {
  private readonly open: Node[] = [];
  private isSorted = false;
  private usesPerspective = false;
  private visited = 0;

  constructor(
    private readonly ledger: Ledger,
    private readonly nodeLimit: number,
  ) {}

  /** Returns a bound on sense × objective, which is −∞ if there is no portfolio. Ends early once `isEnough`. */
  run(isEnough: () => boolean = () => false): number {
    const { ledger, open } = this;
    const root: Node = { choices: ledger.space.allChoices(), bound: Number.POSITIVE_INFINITY };
    const mayGoOn = (): boolean => Math.max(this.visited, ledger.work) < this.nodeLimit && !isEnough();
    if (this.start(root, isEnough)) this.branch(root);
    let swapped: Ledger['best'];
    while (open.length > 0 && mayGoOn()) {
      if (ledger.best !== swapped && (this.visited >= PATIENCE || ledger.work >= PATIENCE)) {
        swap(ledger, root.choices, mayGoOn);
        swapped = ledger.best;
      }
      if (ledger.best && !this.isSorted) open.sort((one, other) => one.bound - other.bound);
      this.isSorted = ledger.best !== undefined;
      const node = open.pop() as Node;
      if (ledger.closes(node.bound)) continue;
      this.visited++;
      if (this.tighten(node)) this.branch(node);
    }
    return open.reduce((most, { bound }) => Math.max(most, bound), ledger.setAside);
  }

  /** Tries both relaxations on the root, and finds a first portfolio. False if that settles it. */
  private start(root: Node, isEnough: () => boolean): boolean {
    const { ledger } = this;
    this.visited++;
    if (!ledger.counting.narrow(root.choices) || !this.relax(root)) return false;
    const { relaxed, switches, bound: plain } = root;
    if (!relaxed || !switches || isEnough()) return true;
    const all = root.choices.slice();
    const first = ledger.best && switchesOf(ledger.space, ledger.best.whole).map(Math.sign);
    let outcome = first ? ascend(ledger, root, first, ROOT_STEPS) : 'stuck';
    if (outcome === 'stuck') outcome = ascend(ledger, root, switches, ROOT_STEPS);
    if (outcome === 'closed') return false;
    const gap = ledger.best ? plain - ledger.cutoff : 1e-6 * Math.abs(plain);
    this.usesPerspective = outcome === 'open' && plain - root.bound > WORTHWHILE * gap;
    if (!this.usesPerspective) root.switches = undefined;
    if (!this.usesPerspective || !ledger.best) dive(ledger, all, relaxed);
    return true;
  }

  /** False if the node is settled. */
  private tighten(node: Node): boolean {
    const { ledger } = this;
    if (!ledger.counting.narrow(node.choices)) return false;
    if (this.usesPerspective && node.switches && !ledger.space.isConvex(node.choices)) {
      const outcome = ascend(ledger, node, node.switches, NODE_STEPS);
      if (outcome !== 'stuck') return outcome === 'open';
    }
    return this.relax(node);
  }

  /** Solves without the two limits. False if the node is settled. */
  private relax(node: Node): boolean {
    const { ledger } = this;
    const { space } = ledger;
    const { choices } = node;
    const isKnown = node.relaxed && space.spans(choices, node.relaxed.whole);
    const answer = isKnown && node.relaxed ? node.relaxed : ledger.solve(spanned(space, choices), true);
    node.relaxed = undefined;
    if (answer === 'failed') {
      if (!space.isConvex(choices)) return true;
      ledger.setAside = Math.max(ledger.setAside, node.bound);
      return false;
    }
    if (answer === 'empty' || answer.status === 'unreachable') return false;
    node.bound = Math.min(node.bound, ledger.scoreOf(answer) + answer.gap);
    if (ledger.offer(answer)) {
      ledger.setAside = Math.max(ledger.setAside, node.bound);
      return false;
    }
    if (ledger.closes(node.bound)) return false;
    node.relaxed = answer;
    node.switches = switchesOf(space, answer.whole);
    if (!isKnown) ledger.round(choices, node.switches);
    return prune(ledger, node, ledger.price(choices, answer));
  }

  private branch(node: Node): void {
    const { choices, bound, switches, relaxed } = node;
    const asset = this.ledger.space.isConvex(choices) ? -1 : this.assetToSplit(node);
    if (asset < 0) {
      this.enqueue({ choices, bound, switches });
      return;
    }
    // Without a portfolio the last child goes first, so the likeliest state comes last.
    const likeliest = this.ledger.space.stateOf(relaxed?.whole[asset] ?? switches?.[asset] ?? 1);
    for (const state of [...STATES.filter((other) => other !== likeliest), likeliest]) {
      if (!(choices[asset] & state)) continue;
      const child = choices.slice();
      child[asset] = state;
      this.enqueue({
        choices: child,
        bound: Math.min(bound, node.boundIf?.(asset, state) ?? bound),
        switches,
        relaxed,
      });
    }
  }

  /** −1 if the choices have changed so much that the node needs another visit. */
  private assetToSplit({ choices, switches, relaxed }: Node): number {
    const { space } = this.ledger;
    const weights = this.usesPerspective ? undefined : relaxed?.whole;
    if (weights && !space.spans(choices, weights)) return -1;
    const isCrowded = weights && weights.reduce((count, weight) => count + Number(weight !== 0), 0) > space.maxAssets;
    const urgency = (i: number): number => {
      if (weights) {
        const size = Math.abs(weights[i]);
        return isCrowded || space.isTooSmall(weights[i]) ? size : size - 1e9;
      }
      const size = Math.abs(switches?.[i] ?? 0);
      const doubt = Math.min(size, 1 - size);
      return doubt > 0 ? doubt : size / 2 - 1;
    };
    let [asset, most] = [-1, Number.NEGATIVE_INFINITY];
    for (let i = 0; i < choices.length; i++) {
      if (choices[i] & (choices[i] - 1) && urgency(i) > most) [asset, most] = [i, urgency(i)];
    }
    return asset;
  }

  private enqueue(node: Node): void {
    if (this.ledger.closes(node.bound)) return;
    const { open } = this;
    open.splice(this.isSorted ? open.findLastIndex(({ bound }) => bound <= node.bound) + 1 : open.length, 0, node);
  }
}
