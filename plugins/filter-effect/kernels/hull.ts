// The two passes of a hull, on bytes. A `flip` of -1 turns every level over, so that growing darkens.
const VECTOR: usize = 16;

/** All ones, which is -1, in each lane where `neighbour` is above `level` by more than `gap`. */
// @inline
function isAbove(neighbour: v128, level: v128, gap: i8): v128 {
  return i8x16.gt_u(neighbour, i8x16.add_sat_u(level, i8x16.splat(gap)));
}

export function growOnOneSide(target: usize, source: usize, length: usize, offset: isize, flip: i32): void {
  const turn = i32x4.splat(flip);
  for (let at: usize = 0; at < length; at += VECTOR) {
    const level = v128.xor(v128.load(source + at), turn);
    const ahead = v128.xor(v128.load(source + at + offset), turn);
    v128.store(target + at, v128.xor(i8x16.sub(level, isAbove(ahead, level, 1)), turn));
  }
}

export function growWithinHull(target: usize, source: usize, length: usize, offset: isize, flip: i32): void {
  const turn = i32x4.splat(flip);
  for (let at: usize = 0; at < length; at += VECTOR) {
    const level = v128.xor(v128.load(source + at), turn);
    const ahead = v128.xor(v128.load(source + at + offset), turn);
    const behind = v128.xor(v128.load(source + at - offset), turn);
    const grows = v128.and(isAbove(behind, level, 1), isAbove(ahead, level, 0));
    v128.store(target + at, v128.xor(i8x16.sub(level, grows), turn));
  }
}
