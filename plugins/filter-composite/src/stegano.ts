import { defineOperation, param, SAMPLE_BITS, type Samples } from "@pixelwright/core";
import { convertLayout, mapBands, readAll } from "@pixelwright/pixels";

const BITS = SAMPLE_BITS.u16;
const RGB_CHANNELS = 3;

export const steganoOffset = param.integer({ min: 0 });

export const stegano = defineOperation({
  summary: "Hide a grey picture in the lowest bits of 16-bit samples, where the STEGANO format finds it.",
  parameters: {
    overlay: param.image().describe("The picture to hide."),
    offset: steganoOffset.default(0).describe("The number of pixels before the first that holds a bit."),
  },
  primary: "overlay",
  async apply(image, { overlay, offset }, context) {
    const [picture] = await context.open(overlay);
    const gray = convertLayout(convertLayout(picture, { sample: "u16" }), { model: "gray", alpha: false });
    const hidden = await readAll(gray, context);
    const carrier = convertLayout(image, { model: "rgb", sample: "u16" });
    const { width, height, channels } = carrier;
    const pixels = width * height;
    const bands = mapBands(carrier, carrier, (source, target, top) => {
      target.set(source);
      let turn = (top * width + pixels - (offset % pixels)) % pixels;
      for (let at = 0; at < target.length; at += channels, turn = (turn + 1) % pixels) {
        hideBits(hidden, turn, pixels, target, at);
      }
    });
    return carrier.derive({ bands, depth: BITS });
  },
});

/**
 * The hidden bits are counted plane by plane from the highest, and go to red, green and blue by turns. The pixel at `at`
 * takes bit number `first`, and one more, a place higher, on each later trip round the carrier.
 */
function hideBits(hidden: Samples, first: number, pixels: number, target: Samples, at: number): void {
  for (let place = 0, count = first; place < BITS && count < BITS * hidden.length; place++, count += pixels) {
    const plane = BITS - 1 - Math.floor(count / hidden.length);
    const bit = (hidden[count % hidden.length] >> plane) & 1;
    const sample = at + (count % RGB_CHANNELS);
    target[sample] = (target[sample] & ~(1 << place)) | (bit << place);
  }
}
