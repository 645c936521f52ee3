// A watermark is hidden one bit plane after another, from its highest, with a bit in each pixel of the carrier. The
// bits go to red, green and blue by turns: into the lowest bit, and one higher with each trip round the carrier.
import { type Coder, type Context, Image, SAMPLE_BITS, type Samples } from "@pixelwright/core";
import { bandsOfSamples, convertLayout, readAll } from "@pixelwright/pixels";
import { openNamed } from "./named-image.js";

const BITS = SAMPLE_BITS.u16;
const CHANNELS = 3;

async function recover(carrier: Samples, length: number, offset: number, context: Context): Promise<Uint16Array> {
  context.limits.check("memory", length * Uint16Array.BYTES_PER_ELEMENT);
  const pixels = carrier.length / CHANNELS;
  const watermark = new Uint16Array(length);
  let count = 0;
  for (let plane = BITS - 1; plane >= 0; plane--) {
    for (let at = 0; at < length && count < BITS * pixels; at++, count++) {
      const sample = carrier[((offset + count) % pixels) * CHANNELS + (count % CHANNELS)];
      watermark[at] |= ((sample >> Math.floor(count / pixels)) & 1) << plane;
    }
    await context.pause();
  }
  return watermark;
}

const coder: Coder = {
  async *read(source, context, format) {
    const { image, size, offset } = await openNamed(source, format, context);
    const shape = { ...size, layout: { model: "gray", sample: "u16", alpha: false } } as const;
    yield new Image({
      ...shape,
      async *bands() {
        const carrier = await readAll(convertLayout(image, { model: "rgb", sample: "u16", alpha: false }), context);
        yield* bandsOfSamples(shape, await recover(carrier, size.width * size.height, offset, context));
      },
    });
  },
};

export default coder;
