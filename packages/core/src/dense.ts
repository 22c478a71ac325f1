/** The products of every pair of a matrix's rows, as a symmetric `rows` × `rows` matrix. */
export function gram(matrix: Float64Array, rows: number, length: number): Float64Array {
  const out = new Float64Array(rows * rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let k = 0; k < length; k++) sum += matrix[i * length + k] * matrix[j * length + k];
      out[i * rows + j] = sum;
      out[j * rows + i] = sum;
    }
  }
  return out;
}

export function transpose(matrix: Float64Array, rows: number, length: number): Float64Array {
  const out = new Float64Array(rows * length);
  for (let i = 0; i < rows; i++) for (let j = 0; j < length; j++) out[j * rows + i] = matrix[i * length + j];
  return out;
}
