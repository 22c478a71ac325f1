import { type Options, STATES } from './choices.ts';
import type { Ledger, Portfolio } from './ledger.ts';
import type { Perspective } from './perspective.ts';
import type { Switches } from './switches.ts';

export interface Node extends Options {
  /** On sense × objective. */
  bound: number;
  /** What the perspective relaxation promises once the count is fixed. It is no bound. */
  estimate?: number;
  /** Where the perspective relaxation starts. */
  switches?: Switches;
  /** The last optimum without the two limits. It stands for as long as the choices span it. */
  relaxed?: Portfolio;
  /** The last bounds with one asset in one state. */
  boundIf?(asset: number, state: number): number;
}

/** Lowers the node's bound, and closes each state that cannot beat the best portfolio. False if nothing is left. */
export function prune(ledger: Ledger, node: Node, perspective: Perspective): boolean {
  const { bound, conditional } = perspective.prove(ledger.cutoff);
  const { alive } = perspective;
  node.bound = Math.min(node.bound, bound);
  if (ledger.closes(node.bound)) return false;
  for (let k = 0; k < alive.length; k++) {
    for (let s = 0; s < 3; s++) {
      if (node.choices[alive[k]] & STATES[s] && ledger.closes(conditional[3 * k + s]))
        node.choices[alive[k]] &= ~STATES[s];
    }
  }
  node.boundIf = (asset, state) => conditional[3 * alive.indexOf(asset) + STATES.indexOf(state)];
  return ledger.counting.narrow(node);
}
