import {
  type ByteSink,
  ByteWriter,
  type Context,
  encodeLatin1,
  encodeUtf8,
  type Image,
  type Metadata,
  type Palette,
  SAMPLE_MAX,
  type Size,
  settings,
  unsupported,
} from "@pixelwright/core";
import { colorToPixel, PALETTE_ENTRY_LENGTH, packPalette, paletteSize, toPalette } from "@pixelwright/pixels";
import { APPLICATION, DESCRIPTOR, INTRODUCER, LABEL, LOOP_SUB_BLOCK, MOST_COLORS } from "./blocks.js";
import { encodeFrame, tableBits } from "./write-frame.js";

const LONGEST_SUB_BLOCK = 255;
const LARGEST_FIELD = SAMPLE_MAX.u16;

export async function writeGif(
  images: readonly Image[],
  sink: ByteSink,
  context: Context,
  format: string,
): Promise<void> {
  const extended = format === "GIF";
  const screen = screenOf(images);
  const interlaced = (context.setting(settings.interlace) ?? "None") !== "None";
  const reduction = { colors: MOST_COLORS, alpha: extended ? "binary" : "none" } as const;
  let global: Palette | undefined;

  const writeFrame = async (index: number, job: Context): Promise<void> => {
    const image = await toPalette(images[index], reduction, job);
    const { palette, metadata } = image;
    if (!palette) throw unsupported("the installed quantizer gave no palette");
    const blocks = new ByteWriter("little");
    if (!global) {
      global = palette;
      writeScreen(blocks.latin1(extended ? "GIF89a" : "GIF87a"), screen, palette, metadata);
      if (extended) writeFileExtensions(blocks, metadata, images.length);
    }
    const comment = metadata.attributes.get("comment");
    if (comment && extended) writeExtension(blocks, LABEL.comment, [encodeUtf8(comment)]);
    await sink.write(blocks.toBytes());
    const dispose = extended ? disposalOf(images, index) : undefined;
    await sink.write(
      await encodeFrame(image, palette, { usesGlobalTable: sameColors(palette, global), interlaced, dispose }, job),
    );
  };

  // A job for each frame frees its cache before the next is reduced.
  for (const index of images.keys()) await context.job((job) => writeFrame(index, job));
  await sink.write(Uint8Array.of(INTRODUCER.trailer));
}

/** Unless told otherwise, a frame is cleared before a transparent one, or it would show through. */
function disposalOf(images: readonly Image[], index: number): NonNullable<Metadata["dispose"]> {
  const next = images[(index + 1) % images.length];
  return images[index].metadata.dispose ?? (images.length > 1 && next.layout.alpha ? "Background" : "None");
}

function screenOf(images: readonly Image[]): Size {
  let [width, height] = [0, 0];
  for (const image of images) {
    const page = image.metadata.page ?? { x: 0, y: 0, width: 0, height: 0 };
    width = Math.max(width, page.width, Math.max(0, page.x) + image.width);
    height = Math.max(height, page.height, Math.max(0, page.y) + image.height);
  }
  if (Math.max(width, height) > LARGEST_FIELD) {
    throw unsupported(`expected at most ${LARGEST_FIELD} pixels on a side for GIF, found ${width}x${height}`);
  }
  return { width, height };
}

function sameColors(a: Palette, b: Palette): boolean {
  const [first, second] = [packPalette(a, "rgb"), packPalette(b, "rgb")];
  return first.length === second.length && first.every((value, at) => value === second[at]);
}

function writeScreen(blocks: ByteWriter, screen: Size, palette: Palette, { background }: Metadata): void {
  const bits = tableBits(palette);
  const wanted = background && colorToPixel(background, { model: "rgb", sample: "u8", alpha: false });
  const backgroundIndex = Array.from({ length: paletteSize(palette) }).findIndex((_, index) =>
    wanted?.every((value, channel) => value === palette[index * PALETTE_ENTRY_LENGTH + channel]),
  );
  const noAspectRatio = 0;
  blocks.u16(screen.width).u16(screen.height);
  blocks.u8(DESCRIPTOR.hasTable | DESCRIPTOR.fullResolution | (bits - 1));
  blocks.u8(Math.max(0, backgroundIndex)).u8(noAspectRatio);
  blocks.bytes(packPalette(palette, "rgb", { count: 2 ** bits }));
}

function writeFileExtensions(blocks: ByteWriter, { iterations = 0, profiles }: Metadata, frames: number): void {
  if (frames > 1 && iterations !== 1) {
    const loop = new ByteWriter("little").u8(LOOP_SUB_BLOCK).u16(Math.min(iterations, LARGEST_FIELD));
    writeExtension(blocks, LABEL.application, [encodeLatin1(APPLICATION.loop), loop.toBytes()]);
  }
  const icc = profiles.get("icc");
  if (icc) writeExtension(blocks, LABEL.application, [encodeLatin1(APPLICATION.icc), icc]);
}

/** Each part starts a sub-block of its own. */
function writeExtension(blocks: ByteWriter, label: number, parts: readonly Uint8Array[]): void {
  blocks.u8(INTRODUCER.extension).u8(label);
  for (const part of parts) {
    for (let at = 0; at < part.length; at += LONGEST_SUB_BLOCK) {
      const piece = part.subarray(at, at + LONGEST_SUB_BLOCK);
      blocks.u8(piece.length).bytes(piece);
    }
  }
  blocks.u8(0);
}
