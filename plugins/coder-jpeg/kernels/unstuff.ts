// Taking the stuffed zeros out of coded data (T.81 B.1.1.5).
import { VECTOR_BYTES } from "./vectors";

const MARKER_PREFIX: u8 = 0xff;

/**
 * Copies up to `count` bytes, less the zero after each 0xFF, and stops at an 0xFF that has none. It returns the bytes
 * written, and stores the bytes read at `readAt`.
 */
export function unstuff(source: usize, count: usize, target: usize, readAt: usize): usize {
  const prefixes = i8x16.splat(<i8>MARKER_PREFIX);
  let read: usize = 0;
  let written: usize = 0;
  while (read < count) {
    const bytes = v128.load(source + read);
    v128.store(target + written, bytes);
    const beforePrefix = <usize>ctz(i8x16.bitmask(i8x16.eq(bytes, prefixes)) | (1 << (<i32>VECTOR_BYTES)));
    const plain = min(beforePrefix, count - read);
    read += plain;
    written += plain;
    if (plain === VECTOR_BYTES) continue;
    if (read + 1 >= count || load<u8>(source + read + 1) !== 0) break;
    read += 2;
    written++;
  }
  store<u32>(readAt, read);
  return written;
}
