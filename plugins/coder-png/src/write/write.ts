import { Deflate } from "@pixelwright/compress";
import { type ByteSink, type Context, encodeLatin1, type Image } from "@pixelwright/core";
import { serializeHeader } from "../header.js";
import { SIGNATURE } from "../signature.js";
import { ChunkWriter } from "./chunk-writer.js";
import { compressImage } from "./image-data.js";
import { prepare } from "./layout.js";
import { writeMetadata } from "./metadata.js";

export async function writePng(
  images: readonly Image[],
  sink: ByteSink,
  context: Context,
  format: string,
): Promise<void> {
  const chunks = new ChunkWriter(sink, await context.use(Deflate));
  const { image, header } = await prepare(images[0], format, context);
  await sink.write(encodeLatin1(SIGNATURE));
  await chunks.write("IHDR", serializeHeader(header));
  await writeMetadata(chunks, image, header, context);
  for await (const data of compressImage(image, header, chunks.deflate, context)) await chunks.write("IDAT", data);
  await chunks.write("IEND");
}
