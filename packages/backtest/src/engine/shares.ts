/** Solving is most of a backtest's work, and can be done elsewhere. A share is plain data, and so are its answers. */
import type { Answer } from './answer.ts';
import type { Ledger } from './ledger.ts';
import type { Walk } from './walk.ts';

/** Some members' windows in one span. */
export interface Share {
  span: number;
  members: number[];
  /** For members that read their holdings: each one's ledger as the span begins. */
  ledgers?: Ledger[];
}

export interface ShareAnswers {
  members: number[];
  /** Each member's, in the order of its rebalances. They stop early if it is ruined. */
  answers: Answer[][];
}

export function answerShare(walk: Walk, { span, members, ledgers: given }: Share): ShareAnswers {
  const ledgers = given?.map((ledger) => ({ ...ledger }));
  const slots = new Map(members.map((member, slot) => [member, slot]));
  const answers = members.map((): Answer[] => []);
  for (const { row, due } of walk.days(span)) {
    for (const member of due) {
      const slot = slots.get(member);
      if (slot === undefined) continue;
      const ledger = ledgers?.[slot];
      if (ledger?.wealth === 0) continue;
      const answer = walk.ask(member, row, ledger);
      answers[slot].push(answer);
      if (!ledger) continue;
      walk.trade(member, row, ledger, answer);
      walk.hold(member, row, ledger);
    }
  }
  return { members, answers };
}
