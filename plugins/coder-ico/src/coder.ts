// A directory, and then each frame as a PNG or as a bitmap with a mask.

import {
  ByteReader,
  type ByteSource,
  ByteWriter,
  type Coder,
  type Context,
  corrupt,
  hasSignature,
  type Image,
  MemorySink,
  unsupported,
} from "@pixelwright/core";
import { Expansion } from "@pixelwright/pixels";
import { bitsOfBitmap, encodeBitmap, readBitmap } from "./bitmap.js";
import { hotspot } from "./settings.js";

const HEADER_BYTES = 6;
const ENTRY_BYTES = 16;
/** The width, height, colour count and a reserved byte, which the frame's own header gives more reliably. */
const SUMMARY_BYTES = 4;
const TYPES = { icon: 1, cursor: 2 };
const LARGEST_SIDE = 256;
const MOST_FRAMES = 0xffff;
const PNG_SIGNATURE = "\x89PNG";
const PNG_BITS = 32;
/** An allowance for text that did not follow a frame's length would be multiplied by the frames. */
const TEXT_EXPANSION = 16;

async function encodeFrame(image: Image, context: Context): Promise<{ bytes: Uint8Array; bits: number }> {
  const side = Math.max(image.width, image.height);
  if (side > LARGEST_SIDE) {
    throw unsupported(
      `an icon is at most ${LARGEST_SIDE}x${LARGEST_SIDE}, and the image is ${image.width}x${image.height}; use -resize`,
    );
  }
  // Only systems that know PNG use the largest size.
  if (side === LARGEST_SIDE && context.registry.formatsNamed("PNG32").length > 0) {
    const sink = new MemorySink();
    await context.encode([image], sink, "PNG32");
    return { bytes: sink.toBytes(), bits: PNG_BITS };
  }
  const bytes = await encodeBitmap(image, context);
  return { bytes, bits: bitsOfBitmap(bytes) };
}

interface Place {
  readonly start: number;
  readonly end: number;
  readonly statedLength: number;
}

async function readFrame(source: ByteSource, { start, end, statedLength }: Place, context: Context): Promise<Image> {
  const isPng = hasSignature(await source.read(start, PNG_SIGNATURE.length), PNG_SIGNATURE);
  if (!isPng) return readBitmap(source.slice(start), statedLength, context);
  const file = source.slice(start, end - start);
  const sparing = context.with({ "png:chunk-malloc-max": file.size * TEXT_EXPANSION, ...context.settings });
  const [image] = await sparing.decode(file, { format: "PNG", frames: [0] });
  return image;
}

function hotspotOf({ metadata }: Image, context: Context): [number, number] {
  const point = context.setting(hotspot) ?? hotspot.value.parse(metadata.attributes.get(hotspot.name), hotspot.name);
  return [point?.x ?? 0, point?.y ?? 0];
}

const coder: Coder = {
  async *read(source, context) {
    const header = new ByteReader(await source.read(0, HEADER_BYTES), "little");
    const [reserved, type, count] = [header.u16(), header.u16(), header.u16()];
    if (reserved !== 0 || !Object.values(TYPES).includes(type)) {
      throw corrupt(`expected the directory of an icon or a cursor, found type ${type}`);
    }
    const directory = new ByteReader(await source.read(HEADER_BYTES, count * ENTRY_BYTES), "little");
    const entries = Array.from({ length: count }, () => {
      const [x, y] = [directory.skip(SUMMARY_BYTES).u16(), directory.u16()];
      return { x, y, statedLength: directory.u32(), offset: directory.u32() };
    });
    // The stated length is often wrong, so a PNG may reach as far as the next frame.
    const starts = [...new Set(entries.map(({ offset }) => offset))].sort((a, b) => a - b);
    const ends = new Map(
      starts.map((start, index) => [start, Math.min(source.size, starts[index + 1] ?? source.size)]),
    );
    const frames = new Map<number, Image>();
    const expansion = new Expansion(source, context);
    for (const { x, y, statedLength, offset } of entries) {
      source.expect(offset, PNG_SIGNATURE.length);
      const place = { start: offset, end: ends.get(offset) ?? offset, statedLength };
      const image = frames.get(offset) ?? (await readFrame(source, place, context));
      frames.set(offset, image);
      expansion.add(image);
      const attributes = new Map(image.metadata.attributes);
      if (type === TYPES.cursor) attributes.set(hotspot.name, `${x},${y}`);
      yield image.withMetadata({ attributes, scene: undefined });
    }
  },

  async write(images, sink, context, format) {
    if (images.length > MOST_FRAMES) {
      throw unsupported(`an icon holds at most ${MOST_FRAMES} frames, not ${images.length}`);
    }
    const isCursor = format === "CUR";
    const directory = new ByteWriter("little")
      .u16(0)
      .u16(isCursor ? TYPES.cursor : TYPES.icon)
      .u16(images.length);
    const frames = new ByteWriter();
    for (const image of images) {
      const { bytes, bits } = await encodeFrame(image, context);
      const colors = 2 ** bits < LARGEST_SIDE ? 2 ** bits : 0;
      directory
        .u8(image.width % LARGEST_SIDE)
        .u8(image.height % LARGEST_SIDE)
        .u8(colors)
        .u8(0);
      for (const field of isCursor ? hotspotOf(image, context) : [1, bits]) directory.u16(field);
      directory.u32(bytes.length).u32(HEADER_BYTES + images.length * ENTRY_BYTES + frames.length);
      frames.bytes(bytes);
    }
    await sink.write(directory.toBytes());
    await sink.write(frames.toBytes());
  },
};

export default coder;
