import type { Rebalance, Tally } from './records.ts';

/** Counts rebalances as they are made. */
export class Counter {
  readonly counts: Tally['counts'] = { optimal: 0, feasible: 0, infeasible: 0, failed: 0 };
  private readonly firsts = new Map<string, Tally['firsts'][number]>();
  private readonly binding = new Map<string, number>();
  private readonly chosen = new Map<string, number>();
  private yielded = 0;
  private largestGap: number | null = null;

  tally(): Tally {
    return {
      counts: this.counts,
      firsts: [...this.firsts.values()],
      yielded: this.yielded,
      largestGap: this.largestGap,
      binding: Array.from(this.binding, ([limit, count]) => ({ limit, count })),
      chosen: Array.from(this.chosen, ([name, count]) => ({ name, count })),
    };
  }

  add({ status, date, reason, gap, binding, chosen }: Rebalance): void {
    const bump = (counts: Map<string, number>, name: string): unknown => counts.set(name, (counts.get(name) ?? 0) + 1);
    this.counts[status]++;
    if (reason !== null && !this.firsts.has(status)) this.firsts.set(status, { status, date, reason });
    if (reason !== null && status === 'optimal') this.yielded++;
    if (status === 'feasible') this.largestGap = Math.max(this.largestGap ?? 0, gap ?? 0);
    for (const limit of binding) bump(this.binding, limit);
    if (chosen !== null) bump(this.chosen, chosen);
  }
}

/** The tally of a list of rebalances. */
export function tallyOf(rebalances: readonly Rebalance[]): Tally {
  const counter = new Counter();
  for (const rebalance of rebalances) counter.add(rebalance);
  return counter.tally();
}
