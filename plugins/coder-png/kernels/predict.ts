// The predictions of the row filters, for sixteen bytes at once.
export const NONE = 0;
export const SUB = 1;
export const UP = 2;
export const AVERAGE = 3;
export const PAETH = 4;

export const VECTOR_BYTES: usize = 16;

// @inline
function distance(a: v128, b: v128): v128 {
  return v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a));
}

// @inline
function atMost(a: v128, b: v128): v128 {
  return i8x16.eq(i8x16.min_u(a, b), a);
}

/** The instruction rounds up, and PNG rounds down. */
// @inline
export function average(left: v128, above: v128): v128 {
  return i8x16.sub(i8x16.avgr_u(left, above), v128.and(v128.xor(left, above), i8x16.splat(1)));
}

/**
 * Paeth's predictor without widening. The corner can win only when it lies between the other two, and its distance
 * from the estimate is then the difference of theirs.
 */
// @inline
export function paeth(left: v128, above: v128, corner: v128): v128 {
  const toLeft = distance(above, corner);
  const toAbove = distance(left, corner);
  const cornerOutside = i8x16.eq(atMost(corner, left), atMost(corner, above));
  const toCorner = v128.or(distance(toLeft, toAbove), cornerOutside);
  const nearer = v128.bitselect(left, above, atMost(toLeft, toAbove));
  return v128.bitselect(nearer, corner, atMost(i8x16.min_u(toLeft, toAbove), toCorner));
}
