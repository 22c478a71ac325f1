import { setImmediate } from 'node:timers/promises';
import type { Backtest, Share, ShareAnswers } from '@robustfolio/backtest';
import type { Progress } from '../terminal.ts';
import type { Crew } from './work.ts';

/** Answers wait in memory until their span's turn. */
const MOST_SPANS_AHEAD = 16;

interface Piece {
  share: Share;
  answers?: ShareAnswers;
}

/**
 * Does the rest of a backtest's spans in order, while a crew solves ahead. With `solveHere`, this thread takes a share
 * whenever it would otherwise wait.
 */
export async function shareSpans(
  backtest: Backtest,
  crew: Crew,
  progress: Progress,
  solveHere?: (share: Share) => ShareAnswers,
): Promise<void> {
  /** Not yet begun, the most urgent first. */
  const waiting: Piece[] = [];
  const bySpan = new Map<number, Piece[]>();
  let busy = 0;
  let failure: { error: unknown } | undefined;
  let wake = (): void => undefined;

  const handOut = (): void => {
    // A second piece keeps a thread going while this one is at work. Near the end it would keep this one idle.
    while (waiting.length > 0 && !failure && busy < crew.threads * (waiting.length > crew.threads ? 2 : 1)) {
      const piece = waiting.shift() as Piece;
      busy++;
      crew
        .run({ share: piece.share })
        .then(
          (answers) => Object.assign(piece, { answers }),
          (error) => (failure ??= { error }),
        )
        .finally(() => {
          busy--;
          handOut();
          wake();
        });
    }
  };

  for (let planned = backtest.done; backtest.done < backtest.spans; ) {
    const threads = crew.threads + (solveHere ? 1 : 0);
    const ahead = Math.min(2 * threads, MOST_SPANS_AHEAD, backtest.spans);
    for (; planned < Math.min(backtest.done + ahead, backtest.spans); planned++) {
      // Each part of a span estimates its windows again, so spans are cut only if there are too few to go round.
      const pieces = cut(backtest.shareOf(planned), Math.ceil((2 * threads) / ahead)).map((share) => ({ share }));
      bySpan.set(planned, pieces);
      waiting.push(...pieces);
    }
    // These need the holdings that the last span left. One alone is best solved along the way.
    const shares = backtest.nextShares(threads);
    const urgent: Piece[] = shares.length > 1 || !solveHere ? shares.map((share) => ({ share })) : [];
    waiting.unshift(...urgent);
    const needed = [...urgent, ...(bySpan.get(backtest.done) ?? [])];
    bySpan.delete(backtest.done);

    while (!failure && needed.some(({ answers }) => !answers)) {
      const own = solveHere && waiting.shift();
      handOut();
      if (own) own.answers = solveHere(own.share);
      await (own ? setImmediate() : new Promise<void>((resolve) => (wake = resolve)));
    }
    if (failure) throw failure.error;
    handOut();
    backtest.advance(needed.flatMap(({ answers }) => answers ?? []));
    progress(backtest.done, backtest.spans);
    await setImmediate();
  }
}

/** Neighbours in a grid cost about the same, so they are dealt out in turn. */
function cut(share: Share | undefined, parts: number): Share[] {
  if (!share) return [];
  return Array.from({ length: Math.min(parts, share.members.length) }, (_, part) => ({
    ...share,
    members: share.members.filter((_, index) => index % parts === part),
  }));
}
