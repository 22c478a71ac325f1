import { digits, exponent, findShortest } from './shortest';

const ZERO: u8 = 48;
const POINT: u8 = 46;
const MINUS: u8 = 45;
const PLUS: u8 = 43;
const LETTER_E: u8 = 101;
const EIGHT_ZEROS: u64 = (u64(0x30303030) << 32) | 0x30303030;

/** Copies in blocks of 16 bytes, so it may read and write up to 15 beyond the end. Returns the end. */
export function copy(to: usize, from: usize, length: usize): usize {
  for (let at: usize = 0; at < length; at += 16) v128.store(to + at, v128.load(from + at));
  return to + length;
}

/** The eight digits of a number below 10⁸ as text. Each step halves every group of digits at once. */
function eightDigits(value: u32): u64 {
  const fours = u64(value / 10000) | (u64(value % 10000) << 32);
  const hundreds = ((fours * 10486) >> 20) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - 100 * hundreds) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - 10 * tens) << 8) | EIGHT_ZEROS;
}

/**
 * Writes a finite number as JavaScript's String() does, and returns the end. It may write 48 bytes in all, and needs
 * 48 of `scratch`.
 */
export function writeNumber(start: usize, value: f64, powers: usize, scratch: usize): usize {
  store<u8>(start, value < 0 ? MINUS : ZERO);
  if (value === 0) return start + 1;
  let out = start + usize(value < 0);
  findShortest(reinterpret<u64>(abs(value)), powers);

  const leading = u32(digits / 100000000);
  store<u8>(scratch, ZERO + u8(leading / 100000000));
  store<u64>(scratch, eightDigits(leading % 100000000), 1);
  store<u64>(scratch, eightDigits(u32(digits - u64(leading) * 100000000)), 9);
  let first = scratch;
  while (load<u8>(first) === ZERO) first++;
  let end = scratch + 17;
  // How many digits come before the point.
  const whole = i32(end - first) + exponent;
  while (load<u8>(end - 1) === ZERO) end--;
  const count = i32(end - first);

  if (whole > -6 && whole <= 0) {
    store<u64>(out, EIGHT_ZEROS);
    store<u8>(out, POINT, 1);
    return copy(out + usize(2 - whole), first, count);
  }
  const isFixed = whole > 0 && whole <= 21;
  const before = isFixed ? whole : 1;
  out = copy(out, first, min(before, count));
  for (let place = count; place < before; place++) store<u8>(out++, ZERO);
  if (count > before) {
    store<u8>(out, POINT);
    out = copy(out + 1, first + before, count - before);
  }
  return isFixed ? out : writeExponent(out, whole - 1);
}

function writeExponent(out: usize, power: i32): usize {
  const size = u32(abs(power));
  const count: usize = size < 10 ? 1 : size < 100 ? 2 : 3;
  store<u8>(out, LETTER_E);
  store<u8>(out, power < 0 ? MINUS : PLUS, 1);
  store<u64>(out, eightDigits(size) >> u64(64 - 8 * count), 2);
  return out + 2 + count;
}
