const VECTOR: usize = 16;

// @inline
function least(a: v128, b: v128, c: v128): v128 {
  return i8x16.min_u(i8x16.min_u(a, b), c);
}

// @inline
function greatest(a: v128, b: v128, c: v128): v128 {
  return i8x16.max_u(i8x16.max_u(a, b), c);
}

// @inline
function middle(a: v128, b: v128, c: v128): v128 {
  return i8x16.max_u(i8x16.min_u(a, b), i8x16.min_u(i8x16.max_u(a, b), c));
}

/**
 * One row of medians of 3x3 bytes, whose top left corners start at `source`. With each row of three sorted, the median
 * is the middle one of the greatest low, the middle middle and the least high.
 */
export function medianOfNine(target: usize, source: usize, length: usize, step: usize, stride: usize): void {
  for (let at: usize = 0; at < length; at += VECTOR) {
    const upper = source + at;
    const centre = upper + stride;
    const lower = centre + stride;
    const a = v128.load(upper);
    const b = v128.load(upper + step);
    const c = v128.load(upper + 2 * step);
    const d = v128.load(centre);
    const e = v128.load(centre + step);
    const f = v128.load(centre + 2 * step);
    const g = v128.load(lower);
    const h = v128.load(lower + step);
    const i = v128.load(lower + 2 * step);
    const low = greatest(least(a, b, c), least(d, e, f), least(g, h, i));
    const mid = middle(middle(a, b, c), middle(d, e, f), middle(g, h, i));
    const high = least(greatest(a, b, c), greatest(d, e, f), greatest(g, h, i));
    v128.store(target + at, middle(low, mid, high));
  }
}
