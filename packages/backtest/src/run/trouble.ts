import { EstimationError, InputError } from '@robustfolio/core';
import { limitsConflict } from '@robustfolio/solver';
import type { Member } from '../config/grid.ts';
import type { Occasion } from '../engine/windows.ts';
import type { Rebalance } from '../results/format.ts';
import { constraintsFor, hasPositiveFloor, namedAssets } from '../strategies/limits.ts';
import type { Plan } from './plan.ts';

/** The two kinds of trouble that stop a run. All other trouble is recorded window by window. */

/**
 * Refuses weight limits that could not be met even with every asset eligible. Floors above 0 are easier to meet with
 * fewer assets, so they are judged only once `tried` shows that no window met them.
 */
export function refuseImpossibleLimits(plan: Plan, { label, settings }: Member, tried?: readonly Rebalance[]): void {
  const { constraints } = settings;
  if (!constraints || hasPositiveFloor(constraints) !== (tried !== undefined)) return;
  if (tried?.some(({ status }) => status === 'optimal')) return;
  // One draw of a study may lack the assets that a limit names, where the next has them.
  const { names } = ((namedAssets(constraints).length > 0 && plan.market) || plan.first).assets;
  const conflict = limitsConflict(names.length, constraintsFor(constraints, names));
  if (conflict) throw new InputError(`Strategy "${label.family}": ${conflict.reason}`);
}

/** Refuses a run none of whose windows can be estimated, unless its strategies do without estimates. */
export function refuseIfNeverEstimated({ config }: Plan, occasions: Iterable<Occasion>): void {
  const needsModel = config.strategies.some(({ objective }) => objective !== undefined);
  let fault = '';
  for (const { window, columns, fit } of occasions) {
    if (!needsModel && columns.length > 0) return;
    const model = fit();
    if (!(model instanceof EstimationError)) return;
    fault = `On ${window.date}: ${model.message}`;
  }
  throw new EstimationError(`No window can be estimated. ${fault}`);
}
