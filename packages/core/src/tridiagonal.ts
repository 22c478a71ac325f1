/** The eigenvalues of a symmetric tridiagonal matrix, largest first. An eigenvector costs O(size²), and only if asked for. */
export interface Spectrum {
  values: number[];
  vector(rank: number): Float64Array;
}

/** QL with implicit shifts (Golub and Van Loan, section 8.3). The rotations are kept, not multiplied out. */
export function tridiagonalSpectrum(diagonal: readonly number[], offDiagonal: readonly number[]): Spectrum {
  const size = diagonal.length;
  const [d, e] = [Float64Array.from(diagonal), Float64Array.from(offDiagonal)];
  const [planes, cosines, sines]: number[][] = [[], [], []];
  for (let top = 0; top < size; ) {
    let end = top;
    while (end < size - 1 && Math.abs(e[end]) > Number.EPSILON * (Math.abs(d[end]) + Math.abs(d[end + 1]))) end++;
    if (end === top) {
      top++;
      continue;
    }
    const half = (d[top + 1] - d[top]) / (2 * e[top]);
    let g = d[end] - d[top] + e[top] / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + 1));
    let sine = 1;
    let cosine = 1;
    let shift = 0;
    for (let i = end - 1; i >= top; i--) {
      const bulge = sine * e[i];
      const coupling = cosine * e[i];
      e[i + 1] = Math.sqrt(bulge * bulge + g * g);
      sine = e[i + 1] > 0 ? bulge / e[i + 1] : 0;
      cosine = e[i + 1] > 0 ? g / e[i + 1] : 1;
      g = d[i + 1] - shift;
      const turned = (d[i] - g) * sine + 2 * cosine * coupling;
      shift = sine * turned;
      d[i + 1] = g + shift;
      g = cosine * turned - coupling;
      planes.push(i);
      cosines.push(cosine);
      sines.push(sine);
    }
    d[top] -= shift;
    e[top] = g;
    e[end] = 0;
  }
  const order = [...d.keys()].sort((i, j) => d[j] - d[i]);
  const vector = (rank: number): Float64Array => {
    const x = new Float64Array(size);
    x[order[rank]] = 1;
    for (let k = planes.length - 1; k >= 0; k--) {
      const i = planes[k];
      const upper = x[i];
      x[i] = cosines[k] * upper + sines[k] * x[i + 1];
      x[i + 1] = cosines[k] * x[i + 1] - sines[k] * upper;
    }
    return x;
  };
  return { values: order.map((i) => d[i]), vector };
}
