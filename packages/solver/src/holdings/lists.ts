/** Small loops that run over all assets at every node. */

export function sizeOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.abs(values[i]);
  return sum;
}

export function placesWhere(count: number, test: (place: number) => boolean): number[] {
  const places: number[] = [];
  for (let place = 0; place < count; place++) if (test(place)) places.push(place);
  return places;
}

/** Reorders `values`. */
export function sumOfLargest(values: Float64Array, count: number): number {
  const first = Math.max(0, values.length - count);
  if (first > 0 && count > 0) partition(values, values.length, first);
  let sum = 0;
  for (let k = first; k < values.length; k++) sum += values[k];
  return sum;
}

/** Hoare's selection: puts the value of this rank in its place, with none larger before it and none smaller after. */
export function partition(values: Float64Array, count: number, rank: number): void {
  for (let low = 0, high = count - 1; low < high; ) {
    const pivot = values[rank];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
}
