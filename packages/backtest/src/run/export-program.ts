import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { sdpaProgram } from '@robustfolio/solver';
import { type Member, membersOf } from '../config/grid.ts';
import { Windows } from '../engine/windows.ts';
import { setOf } from '../strategies/optimised.ts';
import { windowEnd } from './allocate.ts';
import type { Plan } from './plan.ts';

export interface ExportedProgram {
  /** In SDPA sparse format. */
  text: string;
  date: string;
  assets: readonly string[];
}

/** The paper's program (33) for one strategy, on the window that ends on the date. */
export function exportProgram(plan: Plan, name: string, date?: string): ExportedProgram {
  const members = membersOf(plan.config.strategies);
  const names = members.map(({ label }) => label.name);
  const member = members[names.indexOf(name)];
  if (!member) {
    throw new InputError(`No strategy is named "${name}".${didYouMean(name, names)} There are ${listSome(names)}.`);
  }
  const obstacle = obstacleTo(member);
  if (obstacle) {
    throw new InputError(
      `Strategy "${name}" ${obstacle}, and program (33) is the plain joint problem. ` +
        'Choose a joint, risk-adjusted strategy without constraints or a trade penalty.',
    );
  }
  const { window } = new Windows(plan.first, plan.config).at(windowEnd(plan, date), 0);
  const text = sdpaProgram(setOf(member, window, plan.config.seed), member.label.riskAversion ?? 0);
  return { text, date: window.date, assets: window.assets };
}

function obstacleTo({ settings }: Member): string | undefined {
  const { model, objective, tradePenaltyBps, constraints } = settings;
  const { minWeight = 0, maxWeight = 1, groups = [] } = constraints ?? {};
  if (model !== 'joint') return `is ${model}`;
  if (objective !== 'risk-adjusted') return `is ${objective}`;
  if (tradePenaltyBps) return 'has a trade penalty';
  const longOnly = minWeight === 0 && typeof maxWeight === 'number' && maxWeight >= 1 && groups.length === 0;
  return longOnly ? undefined : 'has constraints';
}
