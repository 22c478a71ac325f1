import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { isMember } from '../config/grid.ts';
import { LastWindows, windowEnd } from './last-windows.ts';
import { fieldOf, type Plan } from './plan.ts';

export interface ExportedProgram {
  /** In SDPA sparse format. */
  text: string;
  date: string;
  assets: readonly string[];
}

/** The paper's program (33) for one strategy, on the window that ends on the date. */
export function exportProgram(plan: Plan, name: string, date?: string): ExportedProgram {
  const field = fieldOf(plan);
  const names = field.entrants.map(({ label }) => label.name);
  const place = names.indexOf(name);
  if (place < 0) {
    throw new InputError(`No strategy is named "${name}".${didYouMean(name, names)} There are ${listSome(names)}.`);
  }
  const entrant = field.entrants[place];
  const program = isMember(entrant)
    ? (field.strategy(place).paperProgram ?? { obstacle: `is ${entrant.label.model}` })
    : { obstacle: "chooses among a grid's members" };
  if ('obstacle' in program) {
    throw new InputError(
      `Strategy "${name}" ${program.obstacle}, and program (33) is the plain joint problem. ` +
        'Choose a joint, risk-adjusted strategy without constraints or a trade penalty.',
    );
  }
  const window = new LastWindows(field, windowEnd(field, [place], date, plan.notes)).window(place);
  return { text: program(window), date: window.date, assets: window.assets };
}
