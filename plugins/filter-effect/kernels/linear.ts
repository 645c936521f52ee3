// Arithmetic on lines of floats. A length counts samples, and every loop may run up to 15 samples past it.
const FLOAT: usize = 4;
const VECTOR: usize = 16;
/** Four vectors at a time keep the multiplier busy while each sum waits for its last addition. */
const RUN: usize = 4 * VECTOR;
const LARGEST_BYTE: f32 = 255;
/** Adding this to a small float rounds it, and adds the whole number to the bits of this. */
const TWO_TO_THE_23: f32 = 8388608;

export function widenBytes(target: usize, source: usize, length: usize): void {
  for (let at: usize = 0; at < length; at += VECTOR / FLOAT) {
    const words = i16x8.extend_low_i8x16_u(v128.load32_zero(source + at));
    v128.store(target + at * FLOAT, f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(words)));
  }
}

// @inline
function toIntegers(floats: v128, largest: v128, shifter: v128): v128 {
  const shifted = f32x4.add(f32x4.pmin(floats, largest), shifter);
  return i32x4.sub(i32x4.max_s(shifted, shifter), shifter);
}

export function narrowToBytes(target: usize, source: usize, length: usize): void {
  const largest = f32x4.splat(LARGEST_BYTE);
  const shifter = f32x4.splat(TWO_TO_THE_23);
  for (let at: usize = 0; at < length; at += VECTOR) {
    const from = source + at * FLOAT;
    const first = toIntegers(v128.load(from), largest, shifter);
    const second = toIntegers(v128.load(from, VECTOR), largest, shifter);
    const third = toIntegers(v128.load(from, 2 * VECTOR), largest, shifter);
    const fourth = toIntegers(v128.load(from, 3 * VECTOR), largest, shifter);
    const bytes = i8x16.narrow_i16x8_u(i16x8.narrow_i32x4_s(first, second), i16x8.narrow_i32x4_s(third, fourth));
    v128.store(target + at, bytes);
  }
}

/** Each result is the weighted sum of the samples at `count` offsets from its own place in `source`. */
export function weigh(target: usize, source: usize, length: usize, offsets: usize, weights: usize, count: usize): void {
  for (let at: usize = 0; at < length * FLOAT; at += RUN) {
    let first = f32x4.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    for (let tap: usize = 0; tap < count * FLOAT; tap += FLOAT) {
      const from = source + at + load<usize>(offsets + tap) * FLOAT;
      const weight = v128.load32_splat(weights + tap);
      first = f32x4.add(first, f32x4.mul(weight, v128.load(from)));
      second = f32x4.add(second, f32x4.mul(weight, v128.load(from, VECTOR)));
      third = f32x4.add(third, f32x4.mul(weight, v128.load(from, 2 * VECTOR)));
      fourth = f32x4.add(fourth, f32x4.mul(weight, v128.load(from, 3 * VECTOR)));
    }
    v128.store(target + at, first);
    v128.store(target + at, second, VECTOR);
    v128.store(target + at, third, 2 * VECTOR);
    v128.store(target + at, fourth, 3 * VECTOR);
  }
}

export function multiply(line: usize, gains: usize, length: usize, scale: f32): void {
  const common = f32x4.splat(scale);
  for (let at: usize = 0; at < length * FLOAT; at += VECTOR) {
    v128.store(line + at, f32x4.mul(v128.load(line + at), f32x4.mul(v128.load(gains + at), common)));
  }
}

/** Mixes a blurred line with the original, which stays as it is where the two differ by less than `threshold`. */
export function mix(line: usize, original: usize, length: usize, own: f32, blurred: f32, threshold: f32): void {
  for (let at: usize = 0; at < length * FLOAT; at += VECTOR) {
    const sharp = v128.load(original + at);
    const soft = v128.load(line + at);
    const mixed = f32x4.add(f32x4.mul(sharp, f32x4.splat(own)), f32x4.mul(soft, f32x4.splat(blurred)));
    const isFlat = f32x4.lt(f32x4.abs(f32x4.sub(sharp, soft)), f32x4.splat(threshold));
    v128.store(line + at, v128.bitselect(sharp, mixed, isFlat));
  }
}
