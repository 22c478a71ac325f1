import { ascend } from './ascent.ts';
import { isOptional, STATES } from './choices.ts';
import { dive, swap } from './improve.ts';
import type { Ledger } from './ledger.ts';
import { sizeOf } from './lists.ts';
import { type Node, prune } from './node.ts';
import { relax } from './relaxation.ts';
import type { Switches } from './switches.ts';

const ROOT_STEPS = 30;
const NODE_STEPS = 8;
/** The perspective relaxation serves below the root if it closed this share of the gap there. */
const WORTHWHILE = 0.2;
/** A search that is still open after this many nodes looks for a better portfolio first. */
const PATIENCE = 40;
const FEW_OPTIONS = 8;
/** A gap that a tenth of the work narrows by less than this share will not close with the rest. */
const LEAST_PROGRESS = 0.03;
/** Whatever the limit, the search for a first portfolio may take this many. */
export const FIRST_PORTFOLIO = 2000;

/** Takes the node with the highest bound next, or the deepest until there is a portfolio. */
export class BranchAndBound {
  private readonly open: Node[] = [];
  private isSorted = false;
  private usesPerspective = false;
  private visited = 0;
  private review = { work: 0, gap: Number.POSITIVE_INFINITY };

  constructor(
    private readonly ledger: Ledger,
    private readonly nodeLimit: number,
  ) {}

  /** Returns a bound on sense × objective, which is −∞ if there is no portfolio. Ends early once `isEnough`. */
  run(isEnough: () => boolean = () => false): number {
    const { ledger, open } = this;
    const root: Node = { ...ledger.space.everything(), bound: Number.POSITIVE_INFINITY };
    const mayGoOn = (): boolean =>
      Math.max(this.visited, ledger.work) < Math.max(this.nodeLimit, ledger.best ? 0 : FIRST_PORTFOLIO) && !isEnough();
    if (this.start(root, isEnough)) this.branch(root);
    let swapped: Ledger['best'];
    while (open.length > 0 && mayGoOn() && !this.hasStalled()) {
      if (ledger.best !== swapped && (this.visited >= PATIENCE || ledger.work >= PATIENCE)) {
        swap(ledger, root, mayGoOn);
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

  /** Looks at the gap after each tenth of the work allowed. */
  private hasStalled(): boolean {
    const { ledger, open, review } = this;
    if (!ledger.best || !this.isSorted || ledger.work < review.work + this.nodeLimit / 10) return false;
    const gap = open[open.length - 1].bound - ledger.cutoff;
    this.review = { work: ledger.work, gap };
    return ledger.work > PATIENCE && gap > (1 - LEAST_PROGRESS) * review.gap;
  }

  /** Tries both relaxations on the root, and finds a first portfolio. False if that settles it. */
  private start(root: Node, isEnough: () => boolean): boolean {
    const { ledger } = this;
    this.visited++;
    if (!ledger.counting.narrow(root) || !relax(ledger, root, false)) return false;
    const { relaxed, switches, bound: plain } = root;
    if (!relaxed || !switches || isEnough()) return true;
    const all = { choices: root.choices.slice(), count: root.count };
    const first = ledger.best?.whole.map((weight) =>
      ledger.space.minPosition > 0 ? Math.sign(weight) : Number(weight !== 0),
    );
    let outcome = first ? ascend(ledger, root, first, ROOT_STEPS) : 'stuck';
    if (outcome === 'stuck') outcome = ascend(ledger, root, switches, ROOT_STEPS);
    if (outcome === 'closed') return false;
    const gap = ledger.best ? plain - ledger.cutoff : 1e-6 * Math.abs(plain);
    this.usesPerspective =
      outcome === 'open' && plain - Math.min(root.bound, root.estimate ?? plain) > WORTHWHILE * gap;
    if (!this.usesPerspective) root.switches = undefined;
    if (!this.usesPerspective || !ledger.best) dive(ledger, all, relaxed);
    return this.usesPerspective || prune(ledger, root, ledger.price(root, relaxed));
  }

  /** False if the node is settled. */
  private tighten(node: Node): boolean {
    const { ledger } = this;
    if (!ledger.counting.narrow(node)) return false;
    if (this.usesPerspective && node.switches && !ledger.space.isConvex(node.choices)) {
      const outcome = ascend(ledger, node, node.switches, NODE_STEPS);
      if (outcome !== 'stuck') return outcome === 'open';
    }
    return relax(ledger, node);
  }

  private branch(node: Node): void {
    const { choices, count, bound, switches, relaxed } = node;
    if (this.usesPerspective && switches && this.splitsCount(node, switches)) return;
    const asset = this.ledger.space.isConvex(choices) ? -1 : this.assetToSplit(node);
    if (asset < 0) {
      this.enqueue({
        choices,
        count,
        bound,
        switches,
        relaxed: this.ledger.space.isConvex(choices) ? undefined : relaxed,
      });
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
        count,
        bound: Math.min(bound, node.boundIf?.(asset, state) ?? bound),
        switches,
        relaxed,
      });
    }
  }

  /** Under `minPosition` one asset takes another's place, so splitting on either gains little until the count is fixed. */
  private splitsCount({ choices, count: { least, most }, bound }: Node, switches: Switches): boolean {
    const { space } = this.ledger;
    if (space.minPosition === 0 || least === most || choices.filter(isOptional).length < FEW_OPTIONS) return false;
    const held = Math.max(least, Math.min(Math.round(sizeOf(switches)), most));
    const counts = [
      { least, most: held - 1 },
      { least: held + 1, most },
      { least: held, most: held },
    ];
    for (const count of counts)
      if (count.least <= count.most) this.enqueue({ choices: choices.slice(), count, bound, switches });
    return true;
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
