import type { NumberRole, Role, Source } from '@robustfolio/backtest';
import { FIELD_WORDS } from './vocabulary.ts';

/** A source's keys, as they apply to one of its tables. */
export interface ReadOptions extends Omit<Source, 'path' | 'columns' | 'exclude'> {
  role: Role;
  columns?: string[];
  /** Whether `exclude` names this series. */
  excludes?(name: string): boolean;
  /** Reads prices as they were traded, without the publisher's adjustments. */
  unadjusted?: boolean;
}

export function holdsPlainNumbers(role: Role): role is NumberRole {
  return Object.hasOwn(FIELD_WORDS, role);
}
