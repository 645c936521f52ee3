// How a page's samples lie in the file. The reader learns this from the tags, and the writer decides it.
import { allocateSamples, type ByteOrder, type Limits, type SampleType, type Size } from "@pixelwright/core";
import { packedLength } from "@pixelwright/pixels";
import { type AlphaKind, PHOTOMETRIC } from "./structure/tags.js";

/** The stored values that stand for no intensity and for full intensity. */
export interface SampleRange {
  readonly min: number;
  readonly max: number;
}

export interface Storage extends Size {
  readonly order: ByteOrder;
  readonly bits: number;
  readonly sampleFormat: number;
  readonly range: SampleRange | undefined;
  readonly samplesPerPixel: number;
  readonly photometric: number;
  /** The kind of the first sample after the colour, if there is one. */
  readonly alpha: AlphaKind | undefined;
  readonly planar: boolean;
  readonly tiled: boolean;
  /** The size of a segment, which is a strip or a tile. Tiles are padded to it, but the last strip is not. */
  readonly segment: Size;
  readonly compression: number;
  readonly predictor: number;
  readonly lowBitFirst: boolean;
  readonly t4Options: number;
}

const COLOR_SAMPLES: Record<number, number> = {
  [PHOTOMETRIC.rgb]: 3,
  [PHOTOMETRIC.separated]: 4,
  [PHOTOMETRIC.yCbCr]: 3,
  [PHOTOMETRIC.cieLab]: 3,
  [PHOTOMETRIC.iccLab]: 3,
};

export const colorSamplesOf = (photometric: number): number => COLOR_SAMPLES[photometric] ?? 1;
const planeCount = ({ planar, samplesPerPixel }: Storage): number => (planar ? samplesPerPixel : 1);
/** The samples of a pixel that lie side by side in one segment. */
export const interleaved = ({ planar, samplesPerPixel }: Storage): number => (planar ? 1 : samplesPerPixel);
export const segmentRowLength = (storage: Storage): number => storage.segment.width * interleaved(storage);
export const segmentRowBytes = (storage: Storage): number => packedLength(segmentRowLength(storage), storage.bits);
const segmentsAcross = ({ width, segment }: Storage): number => Math.ceil(width / segment.width);
const segmentsDown = ({ height, segment }: Storage): number => Math.ceil(height / segment.height);
export const segmentCount = (storage: Storage): number =>
  segmentsAcross(storage) * segmentsDown(storage) * planeCount(storage);

/** Working room of a usual size is not counted as pixels held in memory, so that a low limit only sends them to disk. */
const UNCOUNTED_BYTES = 16 * 2 ** 20;

/** Call this before making room for the samples of a strip or of a row of tiles. */
export function checkRoom(samples: number, type: SampleType, limits: Limits): void {
  const bytes = samples * allocateSamples(type, 0).BYTES_PER_ELEMENT;
  if (bytes > UNCOUNTED_BYTES) limits.check("memory", bytes);
}

export interface Segment {
  /** Its place in the lists of offsets and byte counts. */
  readonly index: number;
  readonly plane: number;
  readonly left: number;
  /** The columns and rows of the picture that it holds, without any padding. */
  readonly columns: number;
  readonly rows: number;
}

/** The segments that together hold the rows from `top`, which is the first row of each. */
export function segmentsAt(storage: Storage, top: number): Segment[] {
  const { width, height, segment } = storage;
  const rows = Math.min(segment.height, height - top);
  const segments: Segment[] = [];
  for (let plane = 0; plane < planeCount(storage); plane++) {
    let index = (plane * segmentsDown(storage) + top / segment.height) * segmentsAcross(storage);
    for (let left = 0; left < width; left += segment.width) {
      segments.push({ index: index++, plane, left, columns: Math.min(segment.width, width - left), rows });
    }
  }
  return segments;
}
