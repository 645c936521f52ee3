const LANES = 4;
const FLOAT_BYTES: usize = 4;
const VECTOR_BYTES: usize = 16;
/** A block holds four centres: a vector for each of the four channels. */
const BLOCK_BYTES: usize = 64;

// @inline
function squared(centres: v128, value: v128): v128 {
  const difference = f32x4.sub(centres, value);
  return f32x4.mul(difference, difference);
}

/** Stores, for each point of four floats, the index of its nearest centre. Among equals the lowest index wins. */
export function assignNearest(points: usize, count: i32, blocks: usize, blockCount: i32, assignments: usize): void {
  const blocksEnd = blocks + <usize>blockCount * BLOCK_BYTES;
  for (let point: usize = 0; point < <usize>count; point++) {
    const at = points + point * VECTOR_BYTES;
    const red = v128.load32_splat(at);
    const green = v128.load32_splat(at, FLOAT_BYTES);
    const blue = v128.load32_splat(at, 2 * FLOAT_BYTES);
    const alpha = v128.load32_splat(at, 3 * FLOAT_BYTES);
    let least = f32x4.splat(f32.MAX_VALUE);
    let nearest = i32x4.splat(0);
    let indexes = i32x4(0, 1, 2, 3);
    for (let block = blocks; block < blocksEnd; block += BLOCK_BYTES) {
      const first = f32x4.add(squared(v128.load(block), red), squared(v128.load(block, VECTOR_BYTES), green));
      const second = f32x4.add(
        squared(v128.load(block, 2 * VECTOR_BYTES), blue),
        squared(v128.load(block, 3 * VECTOR_BYTES), alpha),
      );
      const distance = f32x4.add(first, second);
      // Indexes only grow, so the larger one is the newer.
      nearest = i32x4.max_s(nearest, v128.and(indexes, f32x4.lt(distance, least)));
      least = f32x4.pmin(least, distance);
      indexes = i32x4.add(indexes, i32x4.splat(LANES));
    }
    store<i32>(assignments + point * FLOAT_BYTES, bestLane(least, nearest));
  }
}

// @inline
function bestLane(distances: v128, indexes: v128): i32 {
  const halves = f32x4.pmin(distances, f32x4.shuffle(distances, distances, 2, 3, 0, 1));
  const least = f32x4.pmin(halves, f32x4.shuffle(halves, halves, 1, 0, 3, 2));
  const winners = v128.or(indexes, f32x4.ne(distances, least));
  const lower = i32x4.min_u(winners, i32x4.shuffle(winners, winners, 2, 3, 0, 1));
  return <i32>min<u32>(i32x4.extract_lane(lower, 0), i32x4.extract_lane(lower, 1));
}
