// Raster graphics in PCL 5, with a page for each image.
import { PackBitsEncoder, transformBytes } from "@pixelwright/compress";
import {
  type ByteSink,
  ByteWriter,
  type Coder,
  type Context,
  encodeLatin1,
  type Image,
  settings,
} from "@pixelwright/core";
import { conform, PALETTE_ENTRY_LENGTH, packedRows, strideOf, toRequestedType } from "@pixelwright/pixels";
import { numbers, place, resolutionOf } from "./placement.js";
import { chooseCompression } from "./raster.js";

const ESC = "\x1b";
const RESET = `${ESC}E`;
const FORM_FEED = "\f";
/** The only ones that printers have, in dots per inch. */
const RESOLUTIONS = [75, 100, 150, 200, 300, 600];
const DECIPOINTS_PER_POINT = 10;
const BYTE_BITS = 8;
const METHOD = { plain: 0, packBits: 2, deltaRow: 3 };
/** Configure Image Data: device RGB, the kind of pixel, and then the bits of an index and of each primary. */
const INDEXED_PIXELS = `${ESC}*v6W\x00\x01\x08\x08\x08\x08`;
const DIRECT_PIXELS = `${ESC}*v6W\x00\x03\x00\x08\x08\x08`;
const BLACK_AND_WHITE = `${ESC}*r1U`;
const DELTA = { longestRun: 8, countShift: 5, longOffset: 31, moreOffset: 255 };

/** The bytes that differ from the row above, each run after its length and its distance from the last. */
function deltaRow(row: Uint8Array, above: Uint8Array): Uint8Array {
  const delta = new ByteWriter();
  let done = 0;
  for (let start = 0; start < row.length; start = Math.max(start + 1, done)) {
    let end = start;
    while (end < row.length && end - start < DELTA.longestRun && row[end] !== above[end]) end++;
    if (end === start) continue;
    const offset = start - done;
    delta.u8(((end - start - 1) << DELTA.countShift) | Math.min(offset, DELTA.longOffset));
    for (let rest = offset - DELTA.longOffset; rest >= 0; rest -= DELTA.moreOffset) {
      delta.u8(Math.min(rest, DELTA.moreOffset));
    }
    delta.bytes(row.subarray(start, end));
    done = end;
  }
  return delta.toBytes();
}

/** The method that stores the row in the fewest bytes, and those bytes. */
function shortest(row: Uint8Array, above: Uint8Array): [number, Uint8Array] {
  const candidates: [number, Uint8Array][] = [
    [METHOD.plain, row],
    [METHOD.packBits, transformBytes(new PackBitsEncoder(), row)],
    [METHOD.deltaRow, deltaRow(row, above)],
  ];
  return candidates.reduce((best, candidate) => (candidate[1].length < best[1].length ? candidate : best));
}

function colorCommands({ palette }: Image): string {
  if (!palette) return DIRECT_PIXELS;
  let commands = INDEXED_PIXELS;
  for (let at = 0; at < palette.length; at += PALETTE_ENTRY_LENGTH) {
    const [red, green, blue] = palette.subarray(at);
    commands += `${ESC}*v${red}a${green}b${blue}c${at / PALETTE_ENTRY_LENGTH}I`;
  }
  return commands;
}

/** Starts the raster: scaled into its place with `-page`, and otherwise dot for dot at the nearest resolution. */
function startCommands(image: Image, context: Context): string {
  const wanted = resolutionOf(image, context)?.x ?? 0;
  const nearest = RESOLUTIONS.reduce((best, next) => (Math.abs(next - wanted) < Math.abs(best - wanted) ? next : best));
  const source = `${ESC}*t${nearest}R${ESC}*r${image.width}s${image.height}T`;
  if (!context.has(settings.page)) return `${source}${ESC}*r1A`;
  const { paper, picture } = place(image, context);
  const [left, top, width, height] = [
    picture.x,
    paper.height - picture.y - picture.height,
    picture.width,
    picture.height,
  ].map((points) => numbers(Math.max(0, points) * DECIPOINTS_PER_POINT));
  return `${source}${ESC}&a${left}h${top}V${ESC}*t${width}h${height}V${ESC}*r3A`;
}

async function writePage(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const typed = await toRequestedType(original, context);
  const isBilevel = typed.layout.model === "gray" && typed.depth === 1;
  const models = isBilevel ? (["gray"] as const) : (["rgb", "palette"] as const);
  const image = await conform(typed, { models, samples: ["u8"], alpha: false }, context);
  const isCompressed = chooseCompression(image, ["RLE", "None"], "PCL", context) === "RLE";
  const format = { bits: isBilevel ? 1 : BYTE_BITS, inverted: isBilevel };
  const above = new Uint8Array(strideOf(image, format));
  const output = new ByteWriter().latin1(isBilevel ? BLACK_AND_WHITE : colorCommands(image));
  output.latin1(startCommands(image, context));
  let lastMethod: number | undefined;
  for await (const rows of packedRows(image, format, context)) {
    for (let at = 0; at < rows.length; at += above.length) {
      const row = rows.subarray(at, at + above.length);
      const [method, data] = isCompressed ? shortest(row, above) : [METHOD.plain, row];
      output.latin1(`${ESC}*b${method === lastMethod ? "" : `${method}m`}${data.length}W`).bytes(data);
      above.set(row);
      lastMethod = method;
    }
    await sink.write(output.toBytes());
    output.clear();
  }
  await sink.write(encodeLatin1(`${ESC}*rC${FORM_FEED}`));
}

const coder: Coder = {
  async write(images, sink, context) {
    // No top margin, and rasters that run along the width of the paper.
    await sink.write(encodeLatin1(`${RESET}${ESC}&l0E${ESC}*r3F`));
    for (const image of images) await writePage(image, sink, context);
    await sink.write(encodeLatin1(RESET));
  },
};

export default coder;
