/**
 * Matrix products, two doubles at a time. A matrix is the address of its first row, a count of rows, and their width in
 * bytes, which is a multiple of 16. Each loop takes several rows at once, so that a value loaded is used many times.
 */

function plusProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}

function storeTotal(address: usize, pair: v128): void {
  store<f64>(address, f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1));
}

/** outᵢⱼ = aᵢ · bⱼ. With `lowerOnly`, most of those above the diagonal are left out. */
export function dotRows(
  a: usize,
  aRows: usize,
  b: usize,
  bRows: usize,
  width: usize,
  out: usize,
  outWidth: usize,
  lowerOnly: bool,
): void {
  // A block that overhangs b repeats b's last row.
  for (let j: usize = 0; j < bRows; j += 4) {
    const j1 = min(j + 1, bRows - 1);
    const j2 = min(j + 2, bRows - 1);
    const j3 = min(j + 3, bRows - 1);
    const b0 = b + j * width;
    const b1 = b + j1 * width;
    const b2 = b + j2 * width;
    const b3 = b + j3 * width;
    for (let i: usize = lowerOnly ? j : 0; i < aRows; i += 2) {
      const first = a + i * width;
      const second = first + width;
      const target = out + i * outWidth;
      let s0 = f64x2.splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      if (i + 1 < aRows) {
        let t0 = s0;
        let t1 = s0;
        let t2 = s0;
        let t3 = s0;
        for (let k: usize = 0; k < width; k += 16) {
          const x = v128.load(first + k);
          const y = v128.load(second + k);
          let z = v128.load(b0 + k);
          s0 = plusProduct(s0, x, z);
          t0 = plusProduct(t0, y, z);
          z = v128.load(b1 + k);
          s1 = plusProduct(s1, x, z);
          t1 = plusProduct(t1, y, z);
          z = v128.load(b2 + k);
          s2 = plusProduct(s2, x, z);
          t2 = plusProduct(t2, y, z);
          z = v128.load(b3 + k);
          s3 = plusProduct(s3, x, z);
          t3 = plusProduct(t3, y, z);
        }
        storeTotal(target + outWidth + 8 * j, t0);
        storeTotal(target + outWidth + 8 * j1, t1);
        storeTotal(target + outWidth + 8 * j2, t2);
        storeTotal(target + outWidth + 8 * j3, t3);
      } else {
        for (let k: usize = 0; k < width; k += 16) {
          const x = v128.load(first + k);
          s0 = plusProduct(s0, x, v128.load(b0 + k));
          s1 = plusProduct(s1, x, v128.load(b1 + k));
          s2 = plusProduct(s2, x, v128.load(b2 + k));
          s3 = plusProduct(s3, x, v128.load(b3 + k));
        }
      }
      storeTotal(target + 8 * j, s0);
      storeTotal(target + 8 * j1, s1);
      storeTotal(target + 8 * j2, s2);
      storeTotal(target + 8 * j3, s3);
    }
  }
}

/** A block that overhangs b repeats b's last row, with a weight of 0. */
function weightAt(weights: usize, j: usize, count: usize): v128 {
  return f64x2.splat(j < count ? load<f64>(weights + 8 * j) : 0);
}

/** outᵢ += Σⱼ weightsᵢⱼ × bⱼ */
export function addRows(
  weights: usize,
  weightsWidth: usize,
  b: usize,
  bRows: usize,
  width: usize,
  out: usize,
  outRows: usize,
): void {
  for (let j: usize = 0; j < bRows; j += 4) {
    const b0 = b + j * width;
    const b1 = b + min(j + 1, bRows - 1) * width;
    const b2 = b + min(j + 2, bRows - 1) * width;
    const b3 = b + min(j + 3, bRows - 1) * width;
    for (let i: usize = 0; i < outRows; i++) {
      const row = weights + i * weightsWidth;
      const w0 = weightAt(row, j, bRows);
      const w1 = weightAt(row, j + 1, bRows);
      const w2 = weightAt(row, j + 2, bRows);
      const w3 = weightAt(row, j + 3, bRows);
      const target = out + i * width;
      for (let k: usize = 0; k < width; k += 16) {
        let sum = plusProduct(v128.load(target + k), w0, v128.load(b0 + k));
        sum = plusProduct(sum, w1, v128.load(b1 + k));
        sum = plusProduct(sum, w2, v128.load(b2 + k));
        v128.store(target + k, plusProduct(sum, w3, v128.load(b3 + k)));
      }
    }
  }
}

/** out += weight × the sum of the squares in each of b's columns */
export function addSquares(weight: f64, b: usize, bRows: usize, width: usize, out: usize): void {
  const weights = f64x2.splat(weight);
  for (let row = b; row < b + bRows * width; row += width) {
    for (let k: usize = 0; k < width; k += 16) {
      const x = v128.load(row + k);
      v128.store(out + k, plusProduct(v128.load(out + k), weights, f64x2.mul(x, x)));
    }
  }
}

/** Turns every NaN into 0. */
export function zeroMissing(b: usize, bytes: usize): void {
  for (let k = b; k < b + bytes; k += 16) {
    const x = v128.load(k);
    v128.store(k, v128.and(x, f64x2.eq(x, x)));
  }
}

/** outᵢ = row[columnsᵢ], for 32-bit column numbers. */
export function gather(row: usize, columns: usize, count: usize, out: usize): void {
  for (let i: usize = 0; i < count; i++) store<f64>(out + 8 * i, load<f64>(row + 8 * load<usize>(columns + 4 * i)));
}

/**
 * Sums blocks of a table with four columns, given its running totals. `edges` holds each block's first row and its end,
 * as 32-bit numbers. `out` gets the four sums, then the last column's Σ block², Σ block × length and Σ length².
 */
export function sumBlocks(totals: usize, edges: usize, blocks: usize, out: usize): void {
  let first = f64x2.splat(0);
  let last = f64x2.splat(0);
  let squares: f64 = 0;
  let byLength: f64 = 0;
  let lengthSquares: f64 = 0;
  for (let edge = edges; edge < edges + 8 * blocks; edge += 8) {
    const from = load<usize>(edge);
    const to = load<usize>(edge, 4);
    first = f64x2.add(first, f64x2.sub(v128.load(totals + 32 * to), v128.load(totals + 32 * from)));
    const pair = f64x2.sub(v128.load(totals + 32 * to, 16), v128.load(totals + 32 * from, 16));
    last = f64x2.add(last, pair);
    const block = f64x2.extract_lane(pair, 1);
    const length = f64(i32(to - from));
    squares += block * block;
    byLength += block * length;
    lengthSquares += length * length;
  }
  v128.store(out, first);
  v128.store(out, last, 16);
  store<f64>(out, squares, 32);
  store<f64>(out, byLength, 40);
  store<f64>(out, lengthSquares, 48);
}
