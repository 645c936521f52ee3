// The library expands a strip without bound and looks at no checksum, so our own decoders go through the strips first.
import { type Chunks, Deflate, LzwDecoder, transformChunks } from "@pixelwright/compress";
import { type Context, corrupt } from "@pixelwright/core";

const LZW = 5;
const ZIP = [8, 32946];
/** A writer may pad the last strip to the height of the others, which in a small picture can be many times its own. */
const PADDING = { factor: 2, bytes: 2 ** 20 };

async function expanded(strip: Uint8Array, compression: number, context: Context): Promise<Chunks> {
  if (compression === LZW) return transformChunks(new LzwDecoder(), [strip]);
  if (!ZIP.includes(compression)) return [];
  const deflate = await context.use(Deflate);
  return deflate.inflateStream([strip], { limit: context.limits.values.memory });
}

/** Rejects strips that are damaged, or that hold far more than the `needed` bytes. */
export async function checkStrips(
  strips: readonly Uint8Array[],
  compression: number,
  needed: number,
  context: Context,
): Promise<void> {
  let room = needed * PADDING.factor + PADDING.bytes;
  for (const strip of strips) {
    for await (const { length } of await expanded(strip, compression, context)) {
      room -= length;
      if (room < 0) throw corrupt(`expected strips that expand to ${needed} bytes, found far more`);
      await context.pause();
    }
  }
}
