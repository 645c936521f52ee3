// Each channel is a plane, from the bottom row up. With run-length coding, two tables give every row's place.
import {
  type BandSource,
  ByteReader,
  type ByteSink,
  type ByteSource,
  ByteWriter,
  type Coder,
  type Context,
  hasSignature,
  Image,
  type ImageShape,
  unsupported,
} from "@pixelwright/core";
import {
  bandsFromRows,
  chooseCompression,
  conform,
  packedRows,
  type RowFormat,
  readRows,
  rowUnpacker,
  sampleTypeFor,
  storedLength,
  toRequestedType,
  writeRows,
} from "@pixelwright/pixels";
import { BYTE_BITS, encodeHeader, HEADER_BYTES, type Header, parseHeader, SIGNATURE } from "./header.js";
import { decodeRow, encodeRow } from "./run-length.js";

interface Pixels {
  readonly bands: BandSource;
  /** Where the frame ends. */
  readonly end: number;
}

const ACCEPTED = { models: ["rgb", "gray"], samples: ["u8", "u16"], alpha: true } as const;
const LARGEST_SIDE = 0xffff;
const ENTRY_BYTES = 4;

const formatOf = ({ sampleBytes }: Header): RowFormat => ({
  bits: sampleBytes * BYTE_BITS,
  planar: "image",
  bottomUp: true,
});
const tableBytes = ({ height, channels }: Header): number => height * channels * ENTRY_BYTES;

function plainPixels(source: ByteSource, shape: ImageShape, header: Header): Pixels {
  const format = formatOf(header);
  return { bands: readRows(source, HEADER_BYTES, shape, format), end: HEADER_BYTES + storedLength(shape, format) };
}

async function runLengthPixels(
  source: ByteSource,
  shape: ImageShape,
  header: Header,
  context: Context,
): Promise<Pixels> {
  const { width, height, channels, sampleBytes } = header;
  const starts = new ByteReader(await source.read(HEADER_BYTES, tableBytes(header)));
  const lengths = new ByteReader(await source.read(HEADER_BYTES + tableBytes(header), tableBytes(header)));
  let end = HEADER_BYTES;
  while (starts.remaining > 0) end = Math.max(end, starts.u32() + lengths.u32());
  source.expect(0, end);
  const bands = bandsFromRows(shape, async () => {
    // The rows may lie in any order, and mostly run backwards, which reading ahead does not help.
    context.limits.check("memory", end);
    const file = await source.read(0, end);
    const unpack = rowUnpacker(shape, formatOf(header));
    const parts = Array.from({ length: channels }, () => new Uint8Array(width * sampleBytes));
    return (row, y) => {
      for (const [channel, part] of parts.entries()) {
        const entry = (channel * height + height - 1 - y) * ENTRY_BYTES;
        const start = starts.seek(entry).u32();
        decodeRow(file.subarray(start, start + lengths.seek(entry).u32()), part, sampleBytes);
      }
      unpack(row, parts);
    };
  });
  return { bands, end };
}

async function writeRunLength(image: Image, header: Header, sink: ByteSink, context: Context): Promise<void> {
  const { width, height, channels, sampleBytes } = header;
  const rowBytes = width * sampleBytes;
  context.limits.check("memory", rowBytes * height * channels);
  const tables = new DataView(new ArrayBuffer(2 * tableBytes(header)));
  const rows = new ByteWriter();
  let part = 0;
  for await (const bytes of packedRows(image, { bits: sampleBytes * BYTE_BITS, planar: "row" }, context)) {
    for (let at = 0; at < bytes.length; at += rowBytes, part++) {
      const entry = ((part % channels) * height + height - 1 - Math.floor(part / channels)) * ENTRY_BYTES;
      const start = rows.length;
      encodeRow(bytes.subarray(at, at + rowBytes), sampleBytes, rows);
      tables.setUint32(entry, HEADER_BYTES + tables.byteLength + start);
      tables.setUint32(tableBytes(header) + entry, rows.length - start);
    }
  }
  await sink.write(new Uint8Array(tables.buffer));
  await sink.write(rows.toBytes());
}

const coder: Coder = {
  async *read(file, context) {
    let source = file;
    do {
      const header = parseHeader(await source.read(0, HEADER_BYTES));
      const { width, height, channels, runLength, attributes } = header;
      const layout = {
        model: channels > 2 ? "rgb" : "gray",
        sample: sampleTypeFor(formatOf(header)),
        alpha: channels % 2 === 0,
      } as const;
      const shape = { width, height, layout };
      const { bands, end } = runLength
        ? await runLengthPixels(source, shape, header, context)
        : plainPixels(source, shape, header);
      yield new Image({ ...shape, bands, metadata: { attributes, compression: runLength ? "RLE" : "None" } });
      source = source.slice(end);
    } while (hasSignature(await source.peek(0, SIGNATURE.length), SIGNATURE));
  },

  async write(images, sink, context) {
    for (const original of images) {
      const typed = await toRequestedType(original, context);
      // Few readers know alpha beside grey.
      const image = await conform(typed, typed.layout.alpha ? { ...ACCEPTED, models: ["rgb"] } : ACCEPTED, context);
      const { width, height, channels, layout, metadata } = image;
      if (Math.max(width, height) > LARGEST_SIDE) {
        throw unsupported(`an SGI image has at most ${LARGEST_SIDE} pixels a side, and this one is ${width}x${height}`);
      }
      const sampleBytes = layout.sample === "u8" ? 1 : 2;
      const header = {
        width,
        height,
        channels,
        sampleBytes,
        runLength: chooseCompression(["RLE", "None"], "SGI", context) === "RLE",
        attributes: metadata.attributes,
      };
      await sink.write(encodeHeader(header));
      if (header.runLength) await writeRunLength(image, header, sink, context);
      else await writeRows(image, sink, formatOf(header), context);
    }
  },
};

export default coder;
