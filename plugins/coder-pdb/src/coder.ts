// The Image Viewer's records: one picture of 2, 4 or 16 greys, where 0 is white, and perhaps a note.
import { transformChunks } from "@pixelwright/compress";
import {
  ByteReader,
  type ByteSource,
  ByteWriter,
  type Coder,
  type Context,
  corrupt,
  decodeLooseText,
  encodeUtf8,
  Image,
  SAMPLE_MAX,
  settings,
} from "@pixelwright/core";
import {
  bandsOfStream,
  checkSides,
  chooseCompression,
  conform,
  mapRows,
  packedRows,
  toBilevel,
  toRequestedType,
} from "@pixelwright/pixels";
import { encodeDirectory, encodeName, NAME_BYTES, readRecords } from "./database.js";
import { encodeRuns, RunDecoder } from "./run-length.js";

const LAYOUT = { model: "gray", sample: "u8", alpha: false } as const;
const HEADER_BYTES = 58;
/** Between the type and the size: where the viewer last scrolled to, and an anchor, which -1 turns off. */
const VIEW = { bytes: 16, noAnchor: 0xffffffff, anchorBytes: 4 };
const DEPTHS = [
  { bits: 1, type: 0xff },
  { bits: 2, type: 0 },
  { bits: 4, type: 2 },
];
const COMPRESSED = 1;
const WIDTH_STEP = 16;
const LARGEST_SIDE = 0xfff0;

async function commentOf(note: ByteSource | undefined): Promise<Map<string, string>> {
  const comment = note && decodeLooseText(await note.all()).replace(/\0.*/s, "");
  return new Map(comment ? [["comment", comment]] : []);
}

/** The viewer needs a width that is a multiple of 16, so white is added on the right. */
function padded(image: Image): Image {
  const width = Math.ceil(image.width / WIDTH_STEP) * WIDTH_STEP;
  const bands = mapRows(image, { ...image, width }, (source, target) => target.fill(SAMPLE_MAX.u8).set(source));
  return image.rearrange({ width, bands });
}

async function encodeImage(original: Image, name: Uint8Array, context: Context): Promise<Uint8Array> {
  const typed = await toRequestedType(original, context);
  const depth =
    context.setting(settings.depth) ?? (typed.layout.model === "gray" ? typed.depth : Number.POSITIVE_INFINITY);
  const { bits, type } = DEPTHS.find((candidate) => candidate.bits >= depth) ?? DEPTHS[DEPTHS.length - 1];
  const gray =
    bits === 1
      ? await toBilevel(typed, context)
      : await conform(typed, { models: ["gray"], samples: ["u8"], alpha: false }, context);
  const image = padded(gray);
  const runLength = chooseCompression(["RLE", "None"], "PDB", context) === "RLE";
  const record = new ByteWriter()
    .bytes(name)
    .u8(runLength ? COMPRESSED : 0)
    .u8(type);
  record.fill(VIEW.bytes).u32(VIEW.noAnchor).u16(image.width).u16(image.height);
  for await (const rows of packedRows(image, { bits, inverted: true }, context)) {
    if (runLength) encodeRuns(rows, record);
    else record.bytes(rows);
    context.limits.check("memory", record.length);
  }
  return record.toBytes();
}

const coder: Coder = {
  async *read(source, context) {
    const [record, note] = await readRecords(source);
    const header = new ByteReader(await record.read(0, HEADER_BYTES)).skip(NAME_BYTES);
    const [runLength, type] = [(header.u8() & COMPRESSED) !== 0, header.u8()];
    const shape = { width: header.skip(VIEW.bytes + VIEW.anchorBytes).u16(), height: header.u16(), layout: LAYOUT };
    const bits = DEPTHS.find((depth) => depth.type === type)?.bits;
    if (!bits) throw corrupt(`expected an image of type 0, 2 or 255, found ${type}`);
    context.limits.checkSize(shape.width, shape.height);
    const open = (): AsyncIterable<Uint8Array> =>
      runLength ? transformChunks(new RunDecoder(), record.chunks(HEADER_BYTES)) : record.chunks(HEADER_BYTES);
    const metadata = { attributes: await commentOf(note), compression: runLength ? "RLE" : "None" };
    yield new Image({ ...shape, depth: bits, metadata, bands: bandsOfStream(open, shape, { bits, inverted: true }) });
  },

  async write([image], sink, context) {
    checkSides(image, LARGEST_SIDE, "PDB");
    const name = encodeName(sink.name);
    const records = [await encodeImage(image, name, context)];
    const comment = image.metadata.attributes.get("comment");
    if (comment) records.push(encodeUtf8(`${comment}\0`));
    await sink.write(encodeDirectory(name, records));
    for (const record of records) await sink.write(record);
  },
};

export default coder;
