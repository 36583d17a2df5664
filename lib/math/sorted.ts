/** Distinct values in ascending order, with the total count at each. */
export interface ValueCounts {
  value: Float64Array;
  count: Float64Array;
}

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Up to this length a comparison sort beats clearing the radix counters. */
const SHORT = 128;

/** Sorts the values and merges ties. The inputs are left as they are. No value may be NaN. */
export function sortedWithCounts(values: Float64Array, counts: Float64Array): ValueCounts {
  const order = ascendingOrder(values);
  const value = new Float64Array(values.length);
  const count = new Float64Array(values.length);
  let size = 0;
  for (let i = 0; i < order.length; i++) value[i] = values[order[i]];
  if (allOnes(counts)) count.fill(1);
  else for (let i = 0; i < order.length; i++) count[i] = counts[order[i]];
  for (let i = 0; i < order.length; i++) {
    if (size > 0 && value[i] === value[size - 1]) count[size - 1] += count[i];
    else {
      value[size] = value[i];
      count[size++] = count[i];
    }
  }
  if (2 * size > order.length) return { value: value.subarray(0, size), count: count.subarray(0, size) };
  return { value: value.slice(0, size), count: count.slice(0, size) };
}

/**
 * The indices that put the values in ascending order, in linear time. Doubles order as their bits do, so this is a
 * radix sort on the high word (six significant digits), then on the low word of the values that share a high one.
 */
export function ascendingOrder(values: Float64Array): Uint32Array {
  const n = values.length;
  const order = new Uint32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  if (n <= SHORT) return order.sort((a, b) => values[a] - values[b]);
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * n);
  const keys = new Uint32Array(n);
  for (let i = 0; i < n; i++) keys[i] = words[2 * i + 1] ^ (words[2 * i + 1] >> 31 | 1 << 31);
  radixSort(keys, order, 0, n);
  for (let from = 0, to = 1; from < n; from = to++) {
    while (to < n && keys[to] === keys[from]) to++;
    if (to - from === 1) continue;
    for (let i = from; i < to; i++) keys[i] = words[2 * order[i]] ^ words[2 * order[i] + 1] >> 31;
    (to - from > SHORT ? radixSort : insertionSort)(keys, order, from, to);
  }
  return order;
}

function radixSort(allKeys: Uint32Array, allOrder: Uint32Array, from: number, to: number): void {
  const n = to - from;
  const next = new Uint32Array(DIGITS);
  let keys = allKeys.subarray(from, to);
  let order = allOrder.subarray(from, to);
  let spareKeys: Uint32Array = new Uint32Array(n);
  let spareOrder: Uint32Array = new Uint32Array(n);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (!distribute(keys, order, spareKeys, spareOrder, shift, next)) continue;
    [keys, spareKeys, order, spareOrder] = [spareKeys, keys, spareOrder, order];
  }
  allKeys.set(keys, from);
  allOrder.set(order, from);
}

/** One stable pass on one digit. False, with nothing moved, if all keys share that digit. */
function distribute(
  keys: Uint32Array,
  order: Uint32Array,
  toKeys: Uint32Array,
  toOrder: Uint32Array,
  shift: number,
  next: Uint32Array,
): boolean {
  const n = keys.length;
  const mask = DIGITS - 1;
  next.fill(0);
  for (let i = 0; i < n; i++) next[keys[i] >>> shift & mask]++;
  if (next[keys[0] >>> shift & mask] === n) return false;
  for (let digit = 0, start = 0; digit < DIGITS; digit++) {
    const size = next[digit];
    next[digit] = start;
    start += size;
  }
  for (let i = 0; i < n; i++) {
    const place = next[keys[i] >>> shift & mask]++;
    toKeys[place] = keys[i];
    toOrder[place] = order[i];
  }
  return true;
}

function insertionSort(keys: Uint32Array, order: Uint32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const index = order[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      order[j] = order[j - 1];
    }
    keys[j] = key;
    order[j] = index;
  }
}

export function allOnes(counts: Float64Array): boolean {
  for (let i = 0; i < counts.length; i++) if (counts[i] !== 1) return false;
  return true;
}

/** How many elements of an ascending array are at most `x`. */
export function countAtMost(ascending: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = low + high >>> 1;
    if (ascending[middle] <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `totals` may be `values` itself. */
export function runningTotal(
  values: Float64Array,
  totals: Float64Array = new Float64Array(values.length),
): Float64Array {
  for (let i = 0, total = 0; i < values.length; i++) totals[i] = total += values[i];
  return totals;
}

/** Each value once, in ascending order. */
export function distinctAscending(values: readonly (number | undefined)[]): number[] {
  return [...new Set(values.filter((value) => value !== undefined))].sort((a, b) => a - b);
}
