// Maps 8-bit pixels to a palette of at most 256 entries, exactly as src/engine/remap.ts does.
// The palette comes in blocks of four entries: their red and green as 16-bit pairs, and then their blue and alpha.

const VECTOR_BYTES: usize = 16;
const BLOCK_BYTES: usize = 32;
const LANES = 4;
const INDEX_BITS = 8;
const INDEX_MASK = 0xff;
const OPAQUE_ALPHA: u32 = 0xff000000;
/** The memo has a word for each value of the low six bits of red, green and blue: the other bits, then the index. */
const MEMO_BITS = 6;
const MEMO_MASK: u32 = 0x3f;
const MEMO_FIELDS: u32 = 0x003f3f3f;
/** Dithering looks up odd values only; see src/engine/remap.ts. */
const LOWEST_COLOR_BITS: u32 = 0x00010101;
const HALVED_COLOR_BITS: u32 = 0x007f7f7f;
const MEMO_IS_SET: u32 = 0x100;
const RED_TAG_SHIFT = 4;
const BYTE_BITS = 8;
const WORD_SHIFT = 2;
/** Floyd and Steinberg's shares of a pixel's error, in sixteenths. */
const AHEAD = 7;
const BELOW_BEHIND = 3;
const BELOW = 5;
const SHARE_SHIFT = 4;
const HALF_SHARE = 8;

function search(color: u32, blocks: usize, blocksEnd: usize): u32 {
  const channels = i16x8.extend_low_i8x16_u(i32x4.splat(color));
  const redGreen = i32x4.splat(i32x4.extract_lane(channels, 0));
  const blueAlpha = i32x4.splat(i32x4.extract_lane(channels, 1));
  let indexes = i32x4(0, 1, 2, 3);
  let best = i32x4.splat(i32.MAX_VALUE);
  for (let block = blocks; block < blocksEnd; block += BLOCK_BYTES) {
    const first = i16x8.sub(v128.load(block), redGreen);
    const second = i16x8.sub(v128.load(block, VECTOR_BYTES), blueAlpha);
    const distance = i32x4.add(i32x4.dot_i16x8_s(first, first), i32x4.dot_i16x8_s(second, second));
    // With the index below the distance, one minimum finds both.
    best = i32x4.min_s(best, v128.or(i32x4.shl(distance, INDEX_BITS), indexes));
    indexes = i32x4.add(indexes, i32x4.splat(LANES));
  }
  best = i32x4.min_s(best, i32x4.shuffle(best, best, 2, 3, 0, 1));
  return min(i32x4.extract_lane(best, 0), i32x4.extract_lane(best, 1)) & INDEX_MASK;
}

// @inline
function nearest(color: u32, key: u32, blocks: usize, blocksEnd: usize, memo: usize): u32 {
  const red = key & MEMO_MASK;
  const green = (key >> BYTE_BITS) & MEMO_MASK;
  const blue = (key >> (2 * BYTE_BITS)) & MEMO_MASK;
  const slot = memo + (((((red << MEMO_BITS) | green) << MEMO_BITS) | blue) << WORD_SHIFT);
  const rest = key & ~MEMO_FIELDS;
  // Red's high bits move into a gap that green's low bits left, which frees the lowest byte for the index.
  const tag = (rest & ~INDEX_MASK) | ((rest & INDEX_MASK) << RED_TAG_SHIFT) | MEMO_IS_SET;
  const remembered = load<u32>(slot);
  if ((remembered & ~INDEX_MASK) === tag) return remembered & INDEX_MASK;
  const index = search(color, blocks, blocksEnd);
  store<u32>(slot, tag | index);
  return index;
}

// @inline
function pixelAt(source: usize, x: i32, channels: i32): u32 {
  return load<u32>(source + x * channels) | (channels === LANES ? 0 : OPAQUE_ALPHA);
}

export function mapRow(
  source: usize,
  target: usize,
  width: i32,
  channels: i32,
  blocks: usize,
  blocksEnd: usize,
  memo: usize,
): void {
  for (let x = 0; x < width; x++) {
    const color = pixelAt(source, x, channels);
    store<u8>(target + x, nearest(color, color, blocks, blocksEnd, memo));
  }
}

/** `errors` has a vector for each pixel and a spare one at each end. It comes with this row's and leaves with the next's. */
export function ditherRow(
  source: usize,
  target: usize,
  width: i32,
  channels: i32,
  blocks: usize,
  blocksEnd: usize,
  memo: usize,
  entries: usize,
  errors: usize,
  step: i32,
  reach: i32,
): void {
  const colorLanes = i32x4(-1, -1, -1, 0);
  let ahead = i32x4.splat(0);
  let belowBehind = i32x4.splat(0);
  let below = i32x4.splat(0);
  let x = step > 0 ? 0 : width - 1;
  for (; <u32>x < <u32>width; x += step) {
    const at = errors + (x + 1) * VECTOR_BYTES;
    const pixel = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(pixelAt(source, x, channels))));
    const carried = i32x4.shr_s(i32x4.add(i32x4.add(v128.load(at), ahead), i32x4.splat(HALF_SHARE)), SHARE_SHIFT);
    const alpha = i32x4.shuffle(pixel, pixel, 3, 3, 3, 3);
    const wanted = i32x4.max_s(
      i32x4.splat(0),
      i32x4.min_s(alpha, i32x4.add(pixel, i32x4.max_s(i32x4.splat(-reach), i32x4.min_s(i32x4.splat(reach), carried)))),
    );
    const words = i16x8.narrow_i32x4_u(wanted, wanted);
    const color: u32 = i32x4.extract_lane(i8x16.narrow_i16x8_u(words, words), 0) | LOWEST_COLOR_BITS;
    const key = ((color >> 1) & HALVED_COLOR_BITS) | (color & OPAQUE_ALPHA);
    const index = nearest(color, key, blocks, blocksEnd, memo);
    store<u8>(target + x, index);
    const error = v128.and(i32x4.sub(wanted, v128.load(entries + index * VECTOR_BYTES)), colorLanes);
    v128.store(at - step * VECTOR_BYTES, i32x4.add(belowBehind, i32x4.mul(error, i32x4.splat(BELOW_BEHIND))));
    belowBehind = i32x4.add(below, i32x4.mul(error, i32x4.splat(BELOW)));
    below = error;
    ahead = i32x4.mul(error, i32x4.splat(AHEAD));
  }
  v128.store(errors + (x - step + 1) * VECTOR_BYTES, belowBehind);
}
