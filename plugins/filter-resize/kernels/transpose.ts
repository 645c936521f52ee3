import { VECTOR, zipHigh16, zipLow16 } from "./lanes";

const BLOCK: usize = 8;

/** Turns `rows` by `columns` 16-bit samples on their side, in blocks of eight by eight. Strides are in bytes. */
export function transpose(
  source: usize,
  sourceStride: usize,
  target: usize,
  targetStride: usize,
  rows: usize,
  columns: usize,
): void {
  for (let row: usize = 0; row < rows; row += BLOCK) {
    let from = source + row * sourceStride;
    let to = target + row * sizeof<i16>();
    for (let column: usize = 0; column < columns; column += BLOCK, from += VECTOR, to += BLOCK * targetStride) {
      transposeBlock(from, sourceStride, to, targetStride);
    }
  }
}

/** Zipping each row with the one four below it, three times over, transposes eight rows. */
// @inline
function transposeBlock(from: usize, stride: usize, to: usize, targetStride: usize): void {
  const row0 = v128.load(from);
  const row1 = v128.load(from + stride);
  const row2 = v128.load(from + 2 * stride);
  const row3 = v128.load(from + 3 * stride);
  const row4 = v128.load(from + 4 * stride);
  const row5 = v128.load(from + 5 * stride);
  const row6 = v128.load(from + 6 * stride);
  const row7 = v128.load(from + 7 * stride);
  storeFour(zipLow16(row0, row4), zipLow16(row1, row5), zipLow16(row2, row6), zipLow16(row3, row7), to, targetStride);
  to += 4 * targetStride;
  storeFour(
    zipHigh16(row0, row4),
    zipHigh16(row1, row5),
    zipHigh16(row2, row6),
    zipHigh16(row3, row7),
    to,
    targetStride,
  );
}

// @inline
function storeFour(a: v128, b: v128, c: v128, d: v128, to: usize, stride: usize): void {
  const evenLow = zipLow16(a, c);
  const oddLow = zipLow16(b, d);
  const evenHigh = zipHigh16(a, c);
  const oddHigh = zipHigh16(b, d);
  v128.store(to, zipLow16(evenLow, oddLow));
  v128.store(to + stride, zipHigh16(evenLow, oddLow));
  v128.store(to + 2 * stride, zipLow16(evenHigh, oddHigh));
  v128.store(to + 3 * stride, zipHigh16(evenHigh, oddHigh));
}
