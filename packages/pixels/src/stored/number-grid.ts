// Arrays of measurements, as scientific formats store them: any type of number, in any order, over any range.
import {
  allocateSamples,
  type BandSource,
  type ByteOrder,
  type ByteSource,
  channelCount,
  type ImageShape,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  sampleTypeOf,
  unsupported,
} from "@pixelwright/core";
import { roundingFor } from "../numbers.js";
import { bandHeight, rowLengthOf } from "../rows.js";

export interface NumberType {
  readonly kind: "unsigned" | "signed" | "float";
  readonly bits: number;
  readonly order: ByteOrder;
}

/** The values that stand for black and for white. */
export interface ValueRange {
  readonly low: number;
  readonly high: number;
}

export interface NumberGrid {
  readonly type: NumberType;
  /** Where the top left pixel's first channel is. */
  readonly offset: number;
  /** The bytes from one to the next. Only `row` may be negative. */
  readonly steps: { readonly pixel: number; readonly row: number; readonly channel: number };
  /** Left out, it runs from the least to the greatest number in the grid. */
  readonly range?: ValueRange | undefined;
}

type NumberGetter = (view: DataView, at: number, little: boolean) => number;

const GETTERS: Readonly<Record<string, NumberGetter>> = {
  unsigned8: (view, at) => view.getUint8(at),
  unsigned16: (view, at, little) => view.getUint16(at, little),
  unsigned32: (view, at, little) => view.getUint32(at, little),
  unsigned64: (view, at, little) => Number(view.getBigUint64(at, little)),
  signed8: (view, at) => view.getInt8(at),
  signed16: (view, at, little) => view.getInt16(at, little),
  signed32: (view, at, little) => view.getInt32(at, little),
  signed64: (view, at, little) => Number(view.getBigInt64(at, little)),
  float32: (view, at, little) => view.getFloat32(at, little),
  float64: (view, at, little) => view.getFloat64(at, little),
};

export const numberSize = ({ bits }: NumberType): number => bits / SAMPLE_BITS.u8;

/** A function that gives the number at an offset in `bytes`. */
export function numberReader(bytes: Uint8Array, { kind, bits, order }: NumberType): (at: number) => number {
  const get = GETTERS[kind + bits];
  if (!get) throw unsupported(`${kind} numbers of ${bits} bits cannot be read`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = order === "little";
  return (at) => get(view, at, little);
}

/** Every value of an integer type. Floats have no range of their own. */
export function rangeOfType({ kind, bits }: NumberType): ValueRange | undefined {
  if (kind === "float") return undefined;
  const low = kind === "signed" ? -(2 ** (bits - 1)) : 0;
  return { low, high: low + 2 ** bits - 1 };
}

/** The least and the greatest of the finite values, and of an earlier range. */
export function rangeOfValues(values: ArrayLike<number>, earlier?: ValueRange): ValueRange {
  let { low, high } = earlier ?? { low: Number.POSITIVE_INFINITY, high: Number.NEGATIVE_INFINITY };
  for (let at = 0; at < values.length; at++) {
    if (!Number.isFinite(values[at])) continue;
    low = Math.min(low, values[at]);
    high = Math.max(high, values[at]);
  }
  return { low, high };
}

/** The bands of a grid. Values beyond the range are clamped, and what is not a number is black. */
export function readGrid(source: ByteSource, shape: ImageShape, grid: NumberGrid): BandSource {
  const { sample } = shape.layout;
  let range = grid.range;
  return async function* () {
    if (!range) {
      let found = rangeOfValues([]);
      for await (const values of valueBands(source, shape, grid)) found = rangeOfValues(values, found);
      // A grid of one value has no contrast to stretch.
      range = found.high > found.low ? found : (rangeOfType(grid.type) ?? { low: 0, high: 1 });
    }
    const band = allocateSamples(sample, bandHeight(shape) * rowLengthOf(shape));
    for await (const values of valueBands(source, shape, grid)) {
      stretch(values, band, range, SAMPLE_MAX[sample]);
      yield band.subarray(0, values.length);
    }
  };
}

function stretch(values: Float64Array, target: Samples, { low, high }: ValueRange, max: number): void {
  const scale = max / (high - low);
  const bias = roundingFor(sampleTypeOf(target));
  for (let at = 0; at < values.length; at++) {
    const scaled = (values[at] - low) * scale;
    target[at] = scaled > 0 ? Math.min(max, scaled + bias) : 0;
  }
}

async function* valueBands(source: ByteSource, shape: ImageShape, grid: NumberGrid): AsyncGenerator<Float64Array> {
  const { width, height } = shape;
  const { type, offset, steps } = grid;
  const channels = channelCount(shape.layout);
  const rowsInBand = bandHeight(shape);
  const values = new Float64Array(rowsInBand * width * channels);
  for (let top = 0; top < height; top += rowsInBand) {
    const rows = Math.min(rowsInBand, height - top);
    const toLastRow = (rows - 1) * steps.row;
    const before = Math.max(0, -toLastRow);
    const length = Math.abs(toLastRow) + (width - 1) * steps.pixel + numberSize(type);
    for (let channel = 0; channel < channels; channel++) {
      const start = offset + top * steps.row + channel * steps.channel - before;
      const numberAt = numberReader(await source.read(start, length), type);
      for (let row = 0, out = channel; row < rows; row++) {
        for (let x = 0; x < width; x++, out += channels) {
          values[out] = numberAt(before + row * steps.row + x * steps.pixel);
        }
      }
    }
    yield values.subarray(0, rows * width * channels);
  }
}
