import { Deflate } from "@pixelwright/compress";
import { type ByteSink, ByteWriter, type Context, encodeLatin1, type Image } from "@pixelwright/core";
import { frameChanges } from "@pixelwright/pixels";
import { serializeFrameControl } from "../frame-control.js";
import { type Header, serializeHeader } from "../header.js";
import { SIGNATURE } from "../signature.js";
import { ChunkWriter } from "./chunk-writer.js";
import { compressImage } from "./image-data.js";
import { headerFor, prepareFrames, prepareStill } from "./layout.js";
import { writeMetadata } from "./metadata.js";

export async function writePng(
  images: readonly Image[],
  sink: ByteSink,
  context: Context,
  format: string,
): Promise<void> {
  const chunks = new ChunkWriter(sink, await context.use(Deflate));
  await sink.write(encodeLatin1(SIGNATURE));
  if (images.length > 1) await writeAnimation(chunks, await prepareFrames(images, context), context);
  else await writeStill(chunks, await prepareStill(images[0], format, context), context);
  await chunks.write("IEND");
}

async function writeStill(
  chunks: ChunkWriter,
  { image, header }: { image: Image; header: Header },
  context: Context,
): Promise<void> {
  await chunks.write("IHDR", serializeHeader(header));
  await writeMetadata(chunks, image, header, context);
  for await (const data of compressImage(image, header, chunks.deflate, context)) await chunks.write("IDAT", data);
}

/** The first frame doubles as the still image, for readers that know nothing of animation. */
async function writeAnimation(chunks: ChunkWriter, frames: readonly Image[], context: Context): Promise<void> {
  const [first] = frames;
  const header = headerFor(first, context);
  await chunks.write("IHDR", serializeHeader(header));
  await chunks.write(
    "acTL",
    new ByteWriter()
      .u32(frames.length)
      .u32(first.metadata.iterations ?? 0)
      .toBytes(),
  );
  await writeMetadata(chunks, first, header, context);
  let sequence = 0;
  const nextNumber = (): Uint8Array => new ByteWriter().u32(sequence++).toBytes();
  for await (const change of frameChanges(frames, context)) {
    const isFirst = sequence === 0;
    const { width, height } = change;
    await chunks.write("fcTL", nextNumber(), serializeFrameControl(change));
    for await (const data of compressImage(change, { ...header, width, height }, chunks.deflate, context)) {
      await (isFirst ? chunks.write("IDAT", data) : chunks.write("fdAT", nextNumber(), data));
    }
  }
}
