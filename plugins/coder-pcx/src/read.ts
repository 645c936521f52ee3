import { transformChunks } from "@pixelwright/compress";
import {
  type ByteSource,
  type Context,
  Image,
  type ImageShape,
  SAMPLE_BITS,
  type Samples,
  unsupported,
} from "@pixelwright/core";
import { bandsOfStoredRows, indexedShape, unpackSamples } from "@pixelwright/pixels";
import { HEADER_BYTES, type Header, parseHeader } from "./header.js";
import { hasTwoColors, headerPalette, trailingPalette } from "./palette.js";
import { endOfRuns, RunDecoder } from "./run-length.js";

const BYTE_BITS = SAMPLE_BITS.u8;
const PLANES = { rgb: 3, rgba: 4 };
/** The counts of planes that each size of sample may have. */
const PLANE_COUNTS: Readonly<Record<number, readonly number[] | undefined>> = {
  1: [1, 2, 3, 4],
  2: [1, 2],
  4: [1],
  8: [1, 3, 4],
};

export async function readPage(source: ByteSource, context: Context): Promise<Image> {
  const header = parseHeader(await source.read(0, HEADER_BYTES));
  const { width, height, bits, planes, stride, runLength, dotsPerInch } = header;
  if (!PLANE_COUNTS[bits]?.includes(planes)) throw unsupported(`cannot read PCX with ${planes} planes of ${bits} bits`);
  context.limits.checkSize(width, height);
  if (!runLength) source.expect(HEADER_BYTES, stride * planes * height);
  const shape = await shapeOf(source, header, context);
  const open = (): AsyncIterable<Uint8Array> =>
    runLength ? transformChunks(new RunDecoder(), source.chunks(HEADER_BYTES)) : source.chunks(HEADER_BYTES);
  return new Image({
    ...shape,
    depth: shape.layout.model === "gray" ? 1 : BYTE_BITS,
    bands: bandsOfStoredRows(open, shape, stride * planes, planeJoiner(header, shape)),
    metadata: {
      compression: runLength ? "RLE" : "None",
      resolution: dotsPerInch.x > 0 && dotsPerInch.y > 0 ? { ...dotsPerInch, unit: "inch" } : undefined,
    },
  });
}

async function shapeOf(source: ByteSource, header: Header, context: Context): Promise<ImageShape> {
  const { width, height, bits, planes, stride, runLength } = header;
  if (bits * planes === 1 && !hasTwoColors(header)) {
    return { width, height, layout: { model: "gray", sample: "u8", alpha: false } };
  }
  if (bits < BYTE_BITS) return indexedShape(header, headerPalette(header));
  if (planes >= PLANES.rgb) {
    return { width, height, layout: { model: "rgb", sample: "u8", alpha: planes === PLANES.rgba } };
  }
  const end = runLength ? await endOfRuns(source, HEADER_BYTES, stride * height) : HEADER_BYTES + stride * height;
  return indexedShape(header, await trailingPalette(source, end, header, context));
}

/** Each plane is a channel, or else some bits of an index, from the lowest up. */
function planeJoiner(
  { width, bits, planes, stride }: Header,
  { layout }: ImageShape,
): (stored: Uint8Array, row: Samples) => void {
  if (planes === 1) return (stored, row) => unpackSamples(stored, row, { bits, verbatim: layout.model === "palette" });
  if (layout.model === "rgb") {
    return (stored, row) => {
      for (let plane = 0; plane < planes; plane++) {
        for (let x = 0; x < width; x++) row[x * planes + plane] = stored[plane * stride + x];
      }
    };
  }
  const values = new Uint8Array(width);
  return (stored, row) => {
    row.fill(0);
    for (let plane = 0; plane < planes; plane++) {
      unpackSamples(stored.subarray(plane * stride), values, { bits, verbatim: true });
      for (let x = 0; x < width; x++) row[x] |= values[x] << (plane * bits);
    }
  };
}
