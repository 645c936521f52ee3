import { type Context, channelCount, type Image, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { KERNELS } from "../generated/kernels.js";
import { bandHeight } from "../rows.js";
import { leaseKernel } from "../wasm/kernel.js";

/** Below this many pixels, plain code finishes before a kernel could be set up. */
const FEWEST_PIXELS = 32 * 1024;
const LARGEST_PALETTE_BYTES = (SAMPLE_MAX.u8 + 1) * Uint32Array.BYTES_PER_ELEMENT;

/** The bands of `direct`, which is `indexed` with colours in place of its indexes, by a kernel where one serves. */
export async function* expandedBands(indexed: Image, direct: Image, context: Context): AsyncGenerator<Samples> {
  const { palette, layout, width, height } = indexed;
  const suits = layout.sample === "u8" && palette instanceof Uint8Array && width * height >= FEWEST_PIXELS;
  const kernel = suits ? await leaseKernel(KERNELS, context) : undefined;
  if (!kernel || !palette) return yield* direct.bands();
  try {
    const channels = channelCount(direct.layout);
    const room = bandHeight(direct) * width;
    const [entries, indexes, pixels] = [LARGEST_PALETTE_BYTES, room, room * channels].map((bytes) =>
      kernel.allocate(bytes),
    );
    const memory = new Uint8Array(kernel.buffer);
    memory.set(palette.subarray(0, LARGEST_PALETTE_BYTES), entries);
    for await (const band of indexed.bands()) {
      for (let at = 0; at < band.length; at += room) {
        const rows = band.subarray(at, at + room);
        memory.set(rows, indexes);
        kernel.functions.expandIndexes(indexes, rows.length, entries, pixels, channels);
        yield memory.subarray(pixels, pixels + rows.length * channels);
      }
    }
  } finally {
    kernel.release();
  }
}
