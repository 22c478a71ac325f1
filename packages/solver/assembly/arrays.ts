/**
 * Arrays that are bare addresses in the module's memory, with no length and no bounds check.
 *
 * Loops take two or more values at a time, so they run a little past an array's end, where an earlier solve may have
 * left anything. What they find there must never reach a result: a loop that adds values up pads its input first.
 *
 * V8 reads a module's variable from memory at every use, so the hottest loops copy theirs to local ones.
 */

/** Values to spare after each array. */
const OVERRUN = 8;

let used: usize = 0;

@unmanaged
export class Doubles {
  @inline @operator('[]') get(index: i32): f64 {
    return load<f64>(addressOf(this, index));
  }

  @inline @operator('[]=') set(index: i32, value: f64): void {
    store<f64>(addressOf(this, index), value);
  }

  /** The values at `index` and `index + 1`. */
  @inline pair(index: i32): v128 {
    return v128.load(addressOf(this, index));
  }

  @inline setPair(index: i32, values: v128): void {
    v128.store(addressOf(this, index), values);
  }

  /** The values at two places. */
  @inline gather(one: i32, other: i32): v128 {
    return v128.load64_lane(addressOf(this, other), v128.load64_zero(addressOf(this, one)), 1);
  }

  /** The same values, counted from `index`. */
  @inline from(index: i32): Doubles {
    return changetype<Doubles>(addressOf(this, index));
  }

  /** Also overwrites the next value, if `length` is odd. */
  @inline fill(value: f64, length: i32): void {
    for (let k = 0; k < length; k += 2) this.setPair(k, f64x2.splat(value));
  }

  @inline copy(source: Doubles, length: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), usize(length) << 3);
  }
}

@unmanaged
export class Ints {
  @inline @operator('[]') get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(index) << 2));
  }

  @inline @operator('[]=') set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (usize(index) << 2), value);
  }

  @inline from(index: i32): Ints {
    return changetype<Ints>(changetype<usize>(this) + (usize(index) << 2));
  }

  /** Lists `index` and `index + 1` where `mask` holds. Returns the new count. */
  @inline appendWhere(count: i32, index: i32, mask: v128): i32 {
    const bits = i64x2.bitmask(mask);
    this[count] = index;
    this[count + (bits & 1)] = index + 1;
    return count + popcnt(bits);
  }
}

/** Whole numbers that are as wide as doubles, and so line up with them in a pair. */
@unmanaged
export class Longs {
  @inline @operator('[]') get(index: i32): i32 {
    return load<i32>(addressOf(changetype<Doubles>(this), index));
  }

  @inline @operator('[]=') set(index: i32, value: i32): void {
    store<i64>(addressOf(changetype<Doubles>(this), index), value);
  }

  @inline pair(index: i32): v128 {
    return changetype<Doubles>(this).pair(index);
  }

  @inline setPair(index: i32, values: v128): void {
    changetype<Doubles>(this).setPair(index, values);
  }
}

export function addressOf(array: Doubles, index: i32): usize {
  return changetype<usize>(array) + (usize(index) << 3);
}

export function roundUp(count: i32, multiple: i32): i32 {
  return (count + multiple - 1) & -multiple;
}

export function releaseAll(): void {
  used = 1024;
}

export function bytesUsed(): usize {
  return used;
}

export function doubles(length: i32): Doubles {
  const address = used;
  used += usize(roundUp(length + OVERRUN, 8)) << 3;
  return changetype<Doubles>(address);
}

export function ints(length: i32): Ints {
  return changetype<Ints>(doubles((length + 1) >> 1));
}

export function longs(length: i32): Longs {
  return changetype<Longs>(doubles(length));
}

/** Stands for an array until memory is reserved. */
export function unset<Array>(): Array {
  return changetype<Array>(0);
}
