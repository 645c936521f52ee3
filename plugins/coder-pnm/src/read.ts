import {
  type ByteSource,
  type Context,
  corrupt,
  decodeLatin1,
  Image,
  type ImageParts,
  type ImageShape,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
} from "@pixelwright/core";
import { bandsFromRows, type RowFormat, readRows, rowLengthOf, sampleTypeFor, storedLength } from "@pixelwright/pixels";
import { type Header, readHeader } from "./header.js";
import { PlainScanner } from "./plain.js";
import { thumbnailPalette } from "./thumbnail.js";

interface Raster {
  readonly parts: ImageParts;
  /** Where the samples end. Text has to be scanned to find out. */
  end(): Promise<number>;
}

const BITMAP: RowFormat = { bits: 1, inverted: true };
const BYTE_VALUES = 256;
const LOOK_AHEAD_BYTES = 256;

export async function* readFrames(source: ByteSource, context: Context): AsyncGenerator<Image> {
  for (let offset: number | undefined = 0; offset !== undefined; ) {
    const header = await readHeader(source, offset);
    context.limits.checkSize(header.width, header.height);
    const raster = header.encoding.startsWith("plain")
      ? plainRaster(source, header, context)
      : await binaryRaster(source, header);
    const attributes = new Map(header.comment ? [["comment", header.comment]] : []);
    yield new Image({ ...raster.parts, metadata: { attributes } });
    offset = await nextFrame(source, await raster.end());
  }
}

/** Anything else after a frame is ignored, as Netpbm ignores it. */
async function nextFrame(source: ByteSource, offset: number): Promise<number | undefined> {
  const [gap] = /^\s*(?=P[1-7])/.exec(decodeLatin1(await source.peek(offset, LOOK_AHEAD_BYTES))) ?? [];
  return gap === undefined ? undefined : offset + gap.length;
}

function shapeOf({ width, height, model, alpha, maxValue }: Header): ImageShape & { depth: number } {
  const depth = maxValue.toString(2).length;
  return { width, height, depth, layout: { model, alpha, sample: sampleTypeFor({ bits: depth }) } };
}

async function binaryRaster(source: ByteSource, header: Header): Promise<Raster> {
  const shape = shapeOf(header);
  const stored = (parts: Omit<ImageParts, "bands">, format: RowFormat): Raster => ({
    parts: { ...parts, bands: readRows(source, header.end, parts, format) },
    end: async () => header.end + storedLength(parts, format),
  });
  if (header.encoding === "332") {
    const layout = { model: "palette", sample: "u8", alpha: false } as const;
    return stored({ ...shape, layout, palette: thumbnailPalette(), depth: SAMPLE_BITS.u8 }, { bits: SAMPLE_BITS.u8 });
  }
  if (header.encoding === "bits" || (await isPackedPam(source, header))) return stored(shape, BITMAP);
  const bits = SAMPLE_BITS[shape.layout.sample];
  return header.maxValue === 2 ** bits - 1 ? stored(shape, { bits }) : scaledRaster(source, header);
}

/** GraphicsMagick packs a black and white PAM like a PBM, where the specification has a byte for each sample. */
async function isPackedPam(source: ByteSource, header: Header): Promise<boolean> {
  if (header.maxValue !== 1 || header.model !== "gray" || header.alpha) return false;
  const packedBytes = storedLength(shapeOf(header), BITMAP);
  const end = header.end + packedBytes;
  if (header.width === 1) return (await source.peek(header.end, packedBytes)).some((byte) => byte > 1);
  return end === source.size || (await nextFrame(source, end)) === end;
}

/** Binary samples that do not span their bytes' range. */
function scaledRaster(source: ByteSource, header: Header): Raster {
  const shape = shapeOf(header);
  const size = SAMPLE_BITS[shape.layout.sample] / SAMPLE_BITS.u8;
  const rowBytes = rowLengthOf(shape) * size;
  source.expect(header.end, rowBytes * shape.height);
  const bands = bandsFromRows(shape, () => {
    const values = new Uint32Array(rowLengthOf(shape));
    return async (row, y) => {
      const bytes = await source.read(header.end + y * rowBytes, rowBytes);
      for (let at = 0; at < values.length; at++) {
        let value = 0;
        for (let byte = 0; byte < size; byte++) value = value * BYTE_VALUES + bytes[at * size + byte];
        values[at] = value;
      }
      scale(values, row, header);
    };
  });
  return {
    parts: { ...shape, depth: scaledDepth(header), bands },
    end: async () => header.end + rowBytes * shape.height,
  };
}

function plainRaster(source: ByteSource, header: Header, context: Context): Raster {
  const shape = shapeOf(header);
  const isBitmap = header.encoding === "plain bits";
  source.expect(header.end, rowLengthOf(shape) * shape.height);
  const bands = bandsFromRows(shape, () => {
    const scanner = new PlainScanner(source, header.end, isBitmap);
    const values = new Uint32Array(rowLengthOf(shape));
    return async (row) => {
      await scanner.fill(values);
      scale(values, row, header);
      if (isBitmap) for (let x = 0; x < row.length; x++) row[x] = SAMPLE_MAX.u8 - row[x];
    };
  });
  const end = async (): Promise<number> => {
    const scanner = new PlainScanner(source, header.end, isBitmap);
    const values = new Uint32Array(rowLengthOf(shape));
    for (let y = 0; y < shape.height; y++) {
      await scanner.fill(values);
      await context.pause();
    }
    return scanner.position;
  };
  return { parts: { ...shape, depth: scaledDepth(header), bands }, end };
}

/** Levels such as 0 to 100 fall between those of any smaller depth, so they need the whole sample. */
function scaledDepth(header: Header): number {
  const { depth, layout } = shapeOf(header);
  return header.maxValue === 2 ** depth - 1 ? depth : SAMPLE_BITS[layout.sample];
}

function scale(values: Uint32Array, row: Samples, header: Header): void {
  const { maxValue } = header;
  const { sample } = shapeOf(header).layout;
  const factor = SAMPLE_MAX[sample] / maxValue;
  for (let at = 0; at < values.length; at++) {
    if (values[at] > maxValue) throw corrupt(`expected a sample of at most ${maxValue}, found ${values[at]}`);
    row[at] = sample === "f32" ? values[at] * factor : Math.round(values[at] * factor);
  }
}
