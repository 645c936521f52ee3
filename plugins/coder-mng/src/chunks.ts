// PNG's chunk layout, which its two relatives share.
import { crc32 } from "@pixelwright/compress";
import {
  ByteReader,
  ByteSource,
  ByteWriter,
  type Context,
  concatBytes,
  corrupt,
  encodeLatin1,
  hasSignature,
  type Image,
  MemorySink,
} from "@pixelwright/core";
import { SIGNATURES } from "./signatures.js";

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

const FIELD_BYTES = 4;
/** Each image's compressed text and profiles get this many times its length, so many images are no better a bomb. */
const TEXT_EXPANSION = 16;

export const IMAGE_END: Chunk = { type: "IEND", data: new Uint8Array() };

export const chunk = (type: string, writer: ByteWriter): Chunk => ({ type, data: writer.toBytes() });
export const isCritical = ({ type }: Chunk): boolean => /^[A-Z]/.test(type);
export const ofType = (chunks: readonly Chunk[], wanted: string): Chunk[] =>
  chunks.filter(({ type }) => type === wanted);

/** It never ends of itself: a file that stops before its reader does is cut short. */
export async function* chunksOf(source: ByteSource, format: keyof typeof SIGNATURES): AsyncGenerator<Chunk, never> {
  const signature = SIGNATURES[format];
  if (!hasSignature(await source.read(0, signature.length), signature)) {
    throw corrupt(`expected the ${format} signature`);
  }
  for (let at = signature.length; ; ) {
    const length = new ByteReader(await source.read(at, FIELD_BYTES)).u32();
    const reader = new ByteReader(await source.read(at + FIELD_BYTES, length + 2 * FIELD_BYTES));
    const sum = crc32(reader.data.subarray(0, FIELD_BYTES + length));
    const found = { type: reader.latin1(FIELD_BYTES), data: reader.bytes(length) };
    if (reader.u32() !== sum) throw corrupt(`the ${JSON.stringify(found.type)} chunk at byte ${at} fails its CRC`);
    yield found;
    at += FIELD_BYTES + reader.data.length;
  }
}

/** The next chunks up to and with IEND. The stream stays open. */
export async function untilImageEnd(stream: AsyncGenerator<Chunk, never>): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  while (chunks.at(-1)?.type !== IMAGE_END.type) chunks.push((await stream.next()).value);
  return chunks;
}

export function serialize(chunks: readonly Chunk[]): Uint8Array {
  const writer = new ByteWriter();
  for (const { type, data } of chunks) {
    const sum = crc32(data, crc32(encodeLatin1(type)));
    writer.u32(data.length).latin1(type).bytes(data).u32(sum);
  }
  return writer.toBytes();
}

export async function decodePng(chunks: readonly Chunk[], name: string, context: Context): Promise<Image> {
  const file = concatBytes([encodeLatin1(SIGNATURES.PNG), serialize(chunks)]);
  const sparing = context.with({ "png:chunk-malloc-max": file.length * TEXT_EXPANSION, ...context.settings });
  const [image] = await sparing.decode(ByteSource.of(name, file), { format: "PNG" });
  return image;
}

export async function encodeAs(format: string, image: Image, context: Context): Promise<Uint8Array> {
  const sink = new MemorySink();
  await context.encode([image], sink, format);
  return sink.take();
}

export async function toPngChunks(image: Image, context: Context, format = "PNG"): Promise<Chunk[]> {
  return untilImageEnd(chunksOf(ByteSource.of(format, await encodeAs(format, image, context)), "PNG"));
}
