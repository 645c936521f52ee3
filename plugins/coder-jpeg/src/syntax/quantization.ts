// Quantisation tables (T.81 B.2.4.1), and the scale of quality that the Independent JPEG Group made usual.
import { ByteReader } from "@pixelwright/core";
import { BLOCK_LENGTH, highNibble, LAST_COEFFICIENT, lowNibble, ZIGZAG } from "./block.js";
import { Marker, segmentBytes } from "./markers.js";

/** A step for each coefficient, row by row. */
export type QuantizationTable = readonly number[];

// T.81 tables K.1 and K.2.
// biome-ignore format: the rows of a block
const LUMINANCE = [
  16, 11, 10, 16, 24, 40, 51, 61,
  12, 12, 14, 19, 26, 58, 60, 55,
  14, 13, 16, 24, 40, 57, 69, 56,
  14, 17, 22, 29, 51, 87, 80, 62,
  18, 22, 37, 56, 68, 109, 103, 77,
  24, 35, 55, 64, 81, 104, 113, 92,
  49, 64, 78, 87, 103, 121, 120, 101,
  72, 92, 95, 98, 112, 100, 103, 99,
];
// biome-ignore format: the rows of a block
const CHROMINANCE = [
  17, 18, 24, 47, 99, 99, 99, 99,
  18, 21, 26, 66, 99, 99, 99, 99,
  24, 26, 56, 99, 99, 99, 99, 99,
  47, 66, 99, 99, 99, 99, 99, 99,
  99, 99, 99, 99, 99, 99, 99, 99,
  99, 99, 99, 99, 99, 99, 99, 99,
  99, 99, 99, 99, 99, 99, 99, 99,
  99, 99, 99, 99, 99, 99, 99, 99,
];

export const BEST_QUALITY = 100;
/** At this quality the tables are those of the standard. */
const MIDDLE_QUALITY = 50;
const PERCENT = 100;
const LARGEST_STEP = 255;
/** The steps of the luminance and chrominance tables that GraphicsMagick's estimate of quality looks at. */
const TELLING_STEPS = [
  [2, 53],
  [0, LAST_COEFFICIENT],
];

/** The luminance and chrominance tables for a quality from 1 to 100. */
export function tablesForQuality(quality: number): QuantizationTable[] {
  const percent =
    quality < MIDDLE_QUALITY
      ? Math.floor((PERCENT * MIDDLE_QUALITY) / quality)
      : (PERCENT * (BEST_QUALITY - quality)) / MIDDLE_QUALITY;
  const scale = (step: number): number => Math.min(LARGEST_STEP, Math.max(1, Math.round((step * percent) / PERCENT)));
  return [LUMINANCE.map(scale), CHROMINANCE.map(scale)];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function coarseness(tables: readonly QuantizationTable[]): { overall: number; telling: number } {
  const telling = tables.flatMap((table, index) => TELLING_STEPS[index]?.map((at) => table[at]) ?? []);
  return { overall: sum(tables.map(sum)), telling: sum(telling) };
}

/** The lowest quality whose tables are no coarser than these, by either of two measures. */
export function estimateQuality(tables: readonly QuantizationTable[]): number {
  const found = coarseness(tables);
  let low = 1;
  let high = BEST_QUALITY;
  while (low < high) {
    const quality = (low + high) >> 1;
    const usual = coarseness(tablesForQuality(quality).slice(0, tables.length));
    if (found.overall >= usual.overall || found.telling >= usual.telling) high = quality;
    else low = quality + 1;
  }
  return low;
}

export function* parseQuantizationTables(data: Uint8Array): Generator<[id: number, table: QuantizationTable]> {
  const reader = new ByteReader(data);
  while (reader.remaining > 0) {
    const kind = reader.u8();
    const table = new Array<number>(BLOCK_LENGTH).fill(0);
    for (const at of ZIGZAG) table[at] = highNibble(kind) === 0 ? reader.u8() : reader.u16();
    yield [lowNibble(kind), table];
  }
}

export function quantizationSegment(id: number, table: QuantizationTable): Uint8Array {
  return segmentBytes(Marker.quantizationTables, [id, ...Array.from(ZIGZAG, (at) => table[at])]);
}
