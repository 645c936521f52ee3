// Horizontal differencing of bytes (TIFF 6.0, section 14), for pixels of `step` bytes that fit in a vector. What a
// store puts beyond its own place, the next one overwrites.

const VECTOR_BYTES: usize = 16;

export function accumulate(source: usize, target: usize, length: usize, rowLength: usize, step: usize): void {
  for (let start: usize = 0; start < length; start += rowLength) {
    let sum = i8x16.splat(0);
    for (let at = start; at < start + rowLength; at += step) {
      sum = i8x16.add(sum, v128.load(source + at));
      v128.store(target + at, sum);
    }
  }
}

export function difference(source: usize, target: usize, length: usize, rowLength: usize, step: usize): void {
  for (let start: usize = 0; start < length; start += rowLength) {
    v128.store(target + start, v128.load(source + start));
    for (let at = start + step; at < start + rowLength; at += VECTOR_BYTES) {
      v128.store(target + at, i8x16.sub(v128.load(source + at), v128.load(source + at - step)));
    }
  }
}
