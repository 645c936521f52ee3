import { type ByteReader, corrupt } from "@pixelwright/core";

export const COLOR_BYTES = 3;
const ENTRIES = 256;
/** The levels below have six bits. */
const LEVEL_SCALE = 4;
// biome-ignore format: a table
const EGA = [
  0, 0, 0,  0, 0, 42,  0, 42, 0,  0, 42, 42,  42, 0, 0,  42, 0, 42,  42, 21, 0,  42, 42, 42,
  21, 21, 21,  21, 21, 63,  21, 63, 21,  21, 63, 63,  63, 21, 21,  63, 21, 63,  63, 63, 21,  63, 63, 63,
];
const GRAYS = [0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63];
/** The five levels of each ring of hues: three saturations at each of three brightnesses. */
const RINGS = [
  [0, 16, 31, 47, 63],
  [31, 39, 47, 55, 63],
  [45, 49, 54, 58, 63],
  [0, 7, 14, 21, 28],
  [14, 17, 21, 24, 28],
  [20, 22, 24, 26, 28],
  [0, 4, 8, 12, 16],
  [8, 10, 12, 14, 16],
  [11, 12, 13, 15, 16],
];
/** The level of red around a ring, which starts at blue. Green and blue follow it a third of a turn apart. */
const WAVE = [0, 1, 2, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 3, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0];
const PHASES = [0, 16, 8];

/** The VGA's standard colours, which hold until a file changes them. */
export function defaultColors(): Uint8Array {
  const grays = GRAYS.flatMap((level) => [level, level, level]);
  const hues = RINGS.flatMap((levels) =>
    WAVE.flatMap((_, hue) => PHASES.map((phase) => levels[WAVE[(hue + phase) % WAVE.length]])),
  );
  const colors = new Uint8Array(ENTRIES * COLOR_BYTES);
  colors.set([...EGA, ...grays, ...hues].map((level) => level * LEVEL_SCALE));
  return colors;
}

/** A copy of `colors` with the changes of a palette record. Entries may end in a byte that bitmaps do not use. */
export function changedColors(colors: Uint8Array, record: ByteReader, entryBytes: number): Uint8Array {
  const [first, count] = [record.u16(), record.u16()];
  if (first + count > ENTRIES) throw corrupt(`expected at most ${ENTRIES} colours, found ${first + count}`);
  const changed = colors.slice();
  for (let index = first; index < first + count; index++) {
    changed.set(record.bytes(entryBytes).subarray(0, COLOR_BYTES), index * COLOR_BYTES);
  }
  return changed;
}
