/**
 * The shortest decimal that reads back as a double, and the nearest of those: Giulietti's Schubfach method
 * ("The Schubfach way to render doubles", 2020). The double is c·2^q, and the decimal is digits·10^exponent.
 */

/** The table of powers of ten starts here. */
export const LEAST_POWER: i32 = -292;

export let digits: u64 = 0;
export let exponent: i32 = 0;

/** The upper 64 bits of a product. */
function multiplyHigh(a: u64, b: u64): u64 {
  const aLow = a & 0xffffffff;
  const bLow = b & 0xffffffff;
  const middle = (a >> 32) * bLow + ((aLow * bLow) >> 32);
  const carry = (aLow * (b >> 32) + (middle & 0xffffffff)) >> 32;
  return (a >> 32) * (b >> 32) + (middle >> 32) + carry;
}

/** value · power / 2^128, rounded to odd, so that it compares with even numbers as the exact quotient does. */
function scaled(value: u64, power: usize): u64 {
  const high = load<u64>(power, 8);
  const carried = multiplyHigh(load<u64>(power), value);
  const fraction = high * value + carried;
  return (multiplyHigh(high, value) + u64(fraction < carried)) | u64(fraction > 1);
}

/**
 * Sets `digits`, which may end in zeros, and `exponent`, for the bits of a positive finite double.
 * `powers` holds each power of ten's leading 128 bits, rounded up.
 */
export function findShortest(bits: u64, powers: usize): void {
  const fraction = bits & 0xfffffffffffff;
  const biased = i32(bits >> 52);
  const c = biased === 0 ? fraction : fraction | 0x10000000000000;
  const q = max(biased, 1) - 1075;
  // Just below a power of two, the doubles lie twice as close.
  const isPowerOfTwo = fraction === 0 && biased > 1;
  // ⌊log₁₀⌋ of the width of the interval that rounds to this double, and q + ⌊log₂ 10^−k⌋ + 1.
  const k = (q * 1262611 - (isPowerOfTwo ? 524031 : 0)) >> 22;
  const shift = u64(q + ((-k * 1741647) >> 19) + 1);
  const power = powers + 16 * usize(-k - LEAST_POWER);

  // The interval and the double itself, in quarters of 10^k. A tie reads back as the even double.
  const lower = scaled((4 * c - 2 + u64(isPowerOfTwo)) << shift, power) + (c & 1);
  const value = scaled((4 * c) << shift, power);
  const upper = scaled((4 * c + 2) << shift, power) - (c & 1);

  // The interval holds at most one multiple of 10^(k+1), and at least one of 10^k.
  const units = value >> 2;
  const tens = units / 10;
  const holdsTenAbove = 40 * tens + 40 <= upper;
  if (units >= 10 && lower <= 40 * tens !== holdsTenAbove) {
    digits = tens + u64(holdsTenAbove);
    exponent = k + 1;
    return;
  }
  const holdsAbove = 4 * units + 4 <= upper;
  const isNearerAbove = value + (units & 1) > 4 * units + 2;
  digits = units + u64(lower <= 4 * units !== holdsAbove ? holdsAbove : isNearerAbove);
  exponent = k;
}
