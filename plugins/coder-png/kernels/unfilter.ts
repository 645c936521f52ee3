// Each pixel depends on the one to its left, so these go a pixel at a time, with its channels side by side. A store
// may spill past the pixel; the next one overwrites the spill, and there is room after the row.
import { AVERAGE, average, NONE, paeth, SUB, UP, VECTOR_BYTES } from "./predict";

/** Restores `row` from `filtered` and the row above it. A pixel takes `step` bytes. */
export function unfilterRow(filter: i32, filtered: usize, row: usize, prior: usize, length: usize, step: usize): void {
  if (filter === NONE) memory.copy(row, filtered, length);
  else if (filter === SUB) undoSub(filtered, row, length, step);
  else if (filter === UP) undoUp(filtered, row, prior, length);
  else if (filter === AVERAGE) undoAverage(filtered, row, prior, length, step);
  else undoPaeth(filtered, row, prior, length, step);
}

function undoSub(filtered: usize, row: usize, length: usize, step: usize): void {
  let pixel = i8x16.splat(0);
  for (let at: usize = 0; at < length; at += step) {
    pixel = i8x16.add(v128.load64_zero(filtered + at), pixel);
    v128.store64_lane(row + at, pixel, 0);
  }
}

function undoUp(filtered: usize, row: usize, prior: usize, length: usize): void {
  for (let at: usize = 0; at < length; at += VECTOR_BYTES) {
    v128.store(row + at, i8x16.add(v128.load(filtered + at), v128.load(prior + at)));
  }
}

function undoAverage(filtered: usize, row: usize, prior: usize, length: usize, step: usize): void {
  let pixel = i8x16.splat(0);
  for (let at: usize = 0; at < length; at += step) {
    pixel = i8x16.add(v128.load64_zero(filtered + at), average(pixel, v128.load64_zero(prior + at)));
    v128.store64_lane(row + at, pixel, 0);
  }
}

function undoPaeth(filtered: usize, row: usize, prior: usize, length: usize, step: usize): void {
  const runBytes = VECTOR_BYTES - (VECTOR_BYTES % step);
  const pixelLanes = (1 << i32(step)) - 1;
  let pixel = i8x16.splat(0);
  let corner = pixel;
  let at: usize = 0;
  while (at < length) {
    const end = min(length, at + runBytes);
    // Where the left pixel equals the corner and no difference is stored, the row repeats the one above.
    const leftIsCorner = (i8x16.bitmask(i8x16.eq(pixel, corner)) & pixelLanes) === pixelLanes;
    if (!v128.any_true(v128.load(filtered + at)) && leftIsCorner) {
      v128.store(row + at, v128.load(prior + at));
      corner = v128.load64_zero(prior + end - step);
      pixel = corner;
      at = end;
    }
    for (; at < end; at += step) {
      const above = v128.load64_zero(prior + at);
      pixel = i8x16.add(v128.load64_zero(filtered + at), paeth(pixel, above, corner));
      v128.store64_lane(row + at, pixel, 0);
      corner = above;
    }
  }
}
