import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from '../src/parallel/plain-data.ts';
import { sharedJob } from '../src/parallel/pool.ts';
import { shareSpans } from '../src/parallel/spans.ts';

test('what travels keeps every number', () => {
  const value = {
    plain: [Number.NaN, -0, -1 / 0, 1 / 3, null],
    columns: Int32Array.of(-1, 7).subarray(1),
    weights: Float64Array.of(-0, Number.NaN),
  };
  expect(decode(encode(value))).toEqual(value);
});

test("a job's numbers move to shared memory, each array once", () => {
  const panel = { priced: Uint8Array.of(1, 0, 1), returns: Float64Array.of(0.1, Number.NaN) };
  const given = { market: { assets: panel, rows: [Int32Array.of(5)] }, first: { assets: { ...panel } } };
  const copy = structuredClone(given);
  const { job } = sharedJob(given);
  expect(encode(job)).toBe(encode(copy));
  expect(job.market.rows[0].buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(job.first.assets.returns).toBe(job.market.assets.returns);
});

/** Members 0 to 4 need no holdings, and 5 and 6 do. It records what it is handed for each span. */
function fakeBacktest(spans) {
  return {
    spans,
    done: 0,
    handed: [],
    shareOf: (span) => ({ span, members: [0, 1, 2, 3, 4] }),
    nextShares(parts) {
      return (parts > 1 ? [[5], [6]] : [[5, 6]]).map((members) => ({ span: this.done, members }));
    },
    advance(answers) {
      this.handed.push(answers.flatMap(({ span, members }) => members.map((member) => `${span}:${member}`)).sort());
      this.done++;
    },
  };
}

test('each span gets each of its answers once, in whatever order they come, and few wait in memory', async () => {
  const delays = fc.array(fc.nat(6), { minLength: 1 });
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 1, max: 20 }),
    fc.boolean(),
    delays,
    async (spans, threads, helps, turns) => {
      const backtest = fakeBacktest(spans);
      let asked = 0;
      const run = async ({ share }) => {
        expect(share.span - backtest.done).toBeLessThan(16);
        for (let turn = turns[asked++ % turns.length]; turn > 0; turn--) await setImmediate();
        return share;
      };
      await shareSpans(backtest, { threads, run }, () => undefined, helps ? (share) => share : undefined);
      expect(backtest.handed).toEqual(
        Array.from({ length: spans }, (_, span) => [0, 1, 2, 3, 4, 5, 6].map((member) => `${span}:${member}`)),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a worker's fault ends the run", async () => {
  const run = async ({ share }) => (share.span === 3 ? Promise.reject(new Error('lost')) : share);
  await expect(shareSpans(fakeBacktest(9), { threads: 2, run }, () => undefined)).rejects.toThrow('lost');
});
