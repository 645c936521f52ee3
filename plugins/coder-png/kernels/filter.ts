// Filtering reads only unfiltered bytes, so it goes a whole vector at a time. Zeros must precede both rows.
import { AVERAGE, average, NONE, PAETH, paeth, SUB, UP, VECTOR_BYTES } from "./predict";

const LANE_NUMBERS = memory.data<u8>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);

// @inline
function differences(filter: i32, row: usize, prior: usize, step: usize): v128 {
  const bytes = v128.load(row);
  if (filter === NONE) return bytes;
  if (filter === SUB) return i8x16.sub(bytes, v128.load(row - step));
  if (filter === UP) return i8x16.sub(bytes, v128.load(prior));
  if (filter === AVERAGE) return i8x16.sub(bytes, average(v128.load(row - step), v128.load(prior)));
  return i8x16.sub(bytes, paeth(v128.load(row - step), v128.load(prior), v128.load(prior - step)));
}

/** Writes `row` to `filtered`. A pixel takes `step` bytes. */
export function filterRow(filter: i32, filtered: usize, row: usize, prior: usize, length: usize, step: usize): void {
  for (let at: usize = 0; at < length; at += VECTOR_BYTES) {
    v128.store(filtered + at, differences(filter, row + at, prior + at, step));
  }
}

// @inline
function addMagnitudes(sums: v128, bytes: v128): v128 {
  return i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(i8x16.abs(bytes))));
}

function cost(filter: i32, row: usize, prior: usize, length: usize, step: usize): u64 {
  let sums = i32x4.splat(0);
  let at: usize = 0;
  for (; at + VECTOR_BYTES <= length; at += VECTOR_BYTES) {
    sums = addMagnitudes(sums, differences(filter, row + at, prior + at, step));
  }
  const insideRow = i8x16.lt_s(v128.load(LANE_NUMBERS), i8x16.splat(i8(length - at)));
  sums = addMagnitudes(sums, v128.and(differences(filter, row + at, prior + at, step), insideRow));
  const halves = i64x2.add(i64x2.extend_low_i32x4_u(sums), i64x2.extend_high_i32x4_u(sums));
  return i64x2.extract_lane(halves, 0) + i64x2.extract_lane(halves, 1);
}

/** The first filter with the least sum of absolute differences. */
export function cheapestFilter(row: usize, prior: usize, length: usize, step: usize): i32 {
  let cheapest = NONE;
  let least = cost(NONE, row, prior, length, step);
  for (let filter = SUB; filter <= PAETH && least > 0; filter++) {
    const sum = cost(filter, row, prior, length, step);
    if (sum < least) {
      least = sum;
      cheapest = filter;
    }
  }
  return cheapest;
}
