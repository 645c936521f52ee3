// A directory, and then each frame as a PNG or as a bitmap with a mask.
import {
  ByteReader,
  ByteWriter,
  type Coder,
  type Context,
  corrupt,
  hasSignature,
  type Image,
  MemorySink,
  unsupported,
} from "@pixelwright/core";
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

function hotspotOf({ metadata }: Image, context: Context): [number, number] {
  const point = context.setting(hotspot) ?? hotspot.value.parse(metadata.attributes.get(hotspot.name), hotspot.name);
  return [point?.x ?? 0, point?.y ?? 0];
}

const coder: Coder = {
  async *read(source, context) {
    const header = new ByteReader(await source.read(0, HEADER_BYTES), "little");
    const [reserved, type, count] = [header.u16(), header.u16(), header.u16()];
    if (reserved !== 0 || !Object.values(TYPES).includes(type))
      throw corrupt(`expected the directory of an icon or a cursor, found type ${type}`);
    const directory = new ByteReader(await source.read(HEADER_BYTES, count * ENTRY_BYTES), "little");
    while (directory.remaining > 0) {
      const [x, y] = [directory.skip(SUMMARY_BYTES).u16(), directory.u16()];
      const [statedLength, offset] = [directory.u32(), directory.u32()];
      // The stated length is often wrong, and both kinds of frame know their own.
      source.expect(offset, PNG_SIGNATURE.length);
      const data = source.slice(offset);
      const isPng = hasSignature(await data.read(0, PNG_SIGNATURE.length), PNG_SIGNATURE);
      const [image] = isPng
        ? await context.decode(data, { format: "PNG", frames: [0] })
        : [await readBitmap(data, statedLength, context)];
      const attributes = new Map(image.metadata.attributes);
      if (type === TYPES.cursor) attributes.set(hotspot.name, `${x},${y}`);
      yield image.withMetadata({ attributes, scene: undefined });
    }
  },

  async write(images, sink, context, format) {
    if (images.length > MOST_FRAMES)
      throw unsupported(`an icon holds at most ${MOST_FRAMES} frames, not ${images.length}`);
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
