import { type Coder, corrupt, Image, type ImageShape, SAMPLE_MAX, type Samples, unsupported } from "@pixelwright/core";
import { bandsFromRows, clamp } from "@pixelwright/pixels";
import type { Values } from "./cells.js";
import { type Description, describe } from "./data-set.js";
import { frameReader } from "./frames.js";
import { brightnessCurve } from "./grayscale.js";
import { paletteTables } from "./tables.js";

/** Sets a row from its stored values. */
type Painter = (values: Values, row: Samples) => void;

const PALETTE = "PALETTE COLOR";
const CHANNELS: Readonly<Record<string, number>> = {
  MONOCHROME1: 1,
  MONOCHROME2: 1,
  [PALETTE]: 1,
  RGB: 3,
  YBR_FULL: 3,
  YBR_FULL_422: 3,
  YBR_ICT: 3,
  YBR_RCT: 3,
};
const ICC_PROFILE = "x00282000";
const BYTE_BITS = 8;
/** Each value of a cell can be worked out beforehand. */
const TABULATED_BITS = 16;

function shapeOf({ width, height, photometric, channels, bitsStored }: Description): ImageShape {
  if (!Object.hasOwn(CHANNELS, photometric)) {
    throw unsupported(`DICOM's photometric interpretation ${photometric} is not supported`);
  }
  if (channels !== CHANNELS[photometric]) {
    throw corrupt(`expected ${CHANNELS[photometric]} samples a pixel for ${photometric}, found ${channels}`);
  }
  const model = photometric.startsWith("MONOCHROME") ? "gray" : "rgb";
  return {
    width,
    height,
    layout: { model, sample: bitsStored > BYTE_BITS || photometric === PALETTE ? "u16" : "u8", alpha: false },
  };
}

function painterOf(description: Description, { layout }: ImageShape, frame: number, whole: Values): Painter {
  const { photometric, bitsStored, signed } = description;
  const max = SAMPLE_MAX[layout.sample];
  if (photometric === PALETTE) {
    const tables = paletteTables(description);
    return (values, row) => {
      for (const [channel, { lookUp, largest }] of tables.entries()) {
        for (let x = 0; x < values.length; x++) {
          row[x * tables.length + channel] = Math.round((lookUp(values[x]) * max) / largest);
        }
      }
    };
  }
  const curve =
    layout.model === "gray"
      ? brightnessCurve(description, frame, whole)
      : (value: number) => value / (2 ** bitsStored - 1);
  const sampleOf = (value: number): number => Math.round(clamp(curve(value), 0, 1) * max);
  const lowest = signed ? -(2 ** (bitsStored - 1)) : 0;
  const isWorthTable = bitsStored <= TABULATED_BITS && whole.length > 2 ** bitsStored;
  const table = isWorthTable
    ? Uint16Array.from({ length: 2 ** bitsStored }, (_, at) => sampleOf(lowest + at))
    : undefined;
  return (values, row) => {
    for (let at = 0; at < row.length; at++) row[at] = table ? table[values[at] - lowest] : sampleOf(values[at]);
  };
}

const coder: Coder = {
  async *read(source, context) {
    const description = await describe(source, context);
    const { dataSet, width, height, channels, frames, photometric } = description;
    const shape = shapeOf(description);
    const reader = frameReader(description, source.name, context);
    const icc = dataSet.elements[ICC_PROFILE];
    const profiles = new Map(
      icc ? [["icc", dataSet.byteArray.subarray(icc.dataOffset, icc.dataOffset + icc.length)]] : [],
    );
    const colorspace = photometric.startsWith("YBR") && !reader.givesRgb ? "Rec601YCbCr" : undefined;
    const rowValues = width * channels;
    for (let frame = 0; frame < frames; frame++) {
      const bands = bandsFromRows(shape, async () => {
        context.limits.check("memory", rowValues * height * Float64Array.BYTES_PER_ELEMENT);
        const values = await reader.read(frame);
        const paint = painterOf(description, shape, frame, values);
        return (row, y) => paint(values.subarray(y * rowValues, (y + 1) * rowValues), row);
      });
      yield new Image({ ...shape, bands, metadata: { profiles, colorspace, compression: reader.compression } });
    }
  },
};

export default coder;
