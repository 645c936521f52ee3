// A symmetric filter on bytes, in integers. Samples at one distance on either side are added before they are weighed,
// and two distances share each multiplication, so it needs half the instructions that floats do.
// `weights` holds `pairs` pairs of 16-bit weights, from the centre outwards. The centre counts twice.
const LANES: usize = 8;
const WORD: usize = 2;
const FLOAT: usize = 4;
const PAIR: usize = 2 * WORD;

// @inline
function weighLow(near: v128, far: v128, weights: v128): v128 {
  return i32x4.dot_i16x8_s(v128.shuffle<u16>(near, far, 0, 8, 1, 9, 2, 10, 3, 11), weights);
}

// @inline
function weighHigh(near: v128, far: v128, weights: v128): v128 {
  return i32x4.dot_i16x8_s(v128.shuffle<u16>(near, far, 4, 12, 5, 13, 6, 14, 7, 15), weights);
}

// @inline
function addBytes(first: usize, second: usize): v128 {
  return i16x8.add(v128.load8x8_u(first), v128.load8x8_u(second));
}

// @inline
function addWords(first: usize, second: usize): v128 {
  return i16x8.add(v128.load(first), v128.load(second));
}

/** From bytes whose rows are `step` apart to 16-bit words, without the lowest `shift` bits of each sum. */
export function foldBytes(
  target: usize,
  source: usize,
  length: usize,
  step: usize,
  weights: usize,
  pairs: usize,
  shift: i32,
): void {
  const half = i32x4.splat(1 << (shift - 1));
  const end = weights + pairs * PAIR;
  for (let at: usize = 0; at < length; at += LANES) {
    let low = half;
    let high = half;
    let before = source + at;
    let after = before;
    for (let pair = weights; pair < end; pair += PAIR) {
      const near = addBytes(before, after);
      const far = addBytes(before - step, after + step);
      const both = v128.load32_splat(pair);
      low = i32x4.add(low, weighLow(near, far, both));
      high = i32x4.add(high, weighHigh(near, far, both));
      before -= 2 * step;
      after += 2 * step;
    }
    v128.store(target + at * WORD, i16x8.narrow_i32x4_s(i32x4.shr_s(low, shift), i32x4.shr_s(high, shift)));
  }
}

/** From 16-bit words whose pixels are `step` bytes apart to floats. */
export function foldWords(
  target: usize,
  source: usize,
  length: usize,
  step: usize,
  weights: usize,
  pairs: usize,
): void {
  const end = weights + pairs * PAIR;
  for (let at: usize = 0; at < length; at += LANES) {
    let low = i32x4.splat(0);
    let high = low;
    let before = source + at * WORD;
    let after = before;
    for (let pair = weights; pair < end; pair += PAIR) {
      const near = addWords(before, after);
      const far = addWords(before - step, after + step);
      const both = v128.load32_splat(pair);
      low = i32x4.add(low, weighLow(near, far, both));
      high = i32x4.add(high, weighHigh(near, far, both));
      before -= 2 * step;
      after += 2 * step;
    }
    v128.store(target + at * FLOAT, f32x4.convert_i32x4_s(low));
    v128.store(target + at * FLOAT, f32x4.convert_i32x4_s(high), sizeof<v128>());
  }
}
