import { channelCount, type Layout, type Samples } from "@pixelwright/core";
import { divideByAlpha, swapRedAndBlue } from "@pixelwright/pixels";

/** Apple's CgBI variant stores colour as the screen wants it: blue first, and multiplied by alpha. */
export async function* standardBands(bands: AsyncIterable<Samples>, layout: Layout): AsyncGenerator<Samples> {
  const channels = channelCount(layout);
  for await (const band of bands) {
    if (layout.model !== "rgb") {
      yield band;
      continue;
    }
    const samples = band.slice();
    swapRedAndBlue(samples, channels);
    if (layout.alpha) divideByAlpha(samples, channels);
    yield samples;
  }
}
