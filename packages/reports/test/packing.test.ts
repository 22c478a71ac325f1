import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_BITS, packSeries, unpackSeries } from '../src/drawn/packing.ts';

const repacked = (values: number[], bits: number) => [...unpackSeries(packSeries(values, bits), bits)];

test('a packed number is off by at most half of its last bit, whatever its neighbours', () => {
  const size = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  const series = fc.array(fc.tuple(size, fc.constantFrom(1, -1, 0)).map(([value, sign]) => value * sign));
  fc.assert(
    fc.property(series, fc.integer({ min: 4, max: MOST_BITS }), (values, bits) => {
      const back = repacked(values, bits);
      expect(back.length).toBe(values.length);
      values.forEach((value, i) => {
        expect(Math.abs(back[i] - value)).toBeLessThanOrEqual(Math.abs(value) * 2 ** -(bits + 1));
      });
    }),
    { seed: 1 },
  );
});

test('gaps, zeros and row numbers stay exact', () => {
  const values = [0, Number.NaN, 1, 1_048_575, Number.NaN, -3, 0];
  expect(repacked(values, MOST_BITS)).toEqual(values);
  expect(repacked([Number.NaN, 0, 500], 14)).toEqual([Number.NaN, 0, 500]);
});

test('wealth that moves by 1% a day takes under four letters a day, and a level series one', () => {
  const wealth = Array.from({ length: 1000 }, (_, day) => 1.01 ** (day % 50));
  expect(packSeries(wealth, MOST_BITS).length).toBeLessThan(4000);
  expect(packSeries(Array(1000).fill(0.3), MOST_BITS).length).toBeLessThan(1010);
});
