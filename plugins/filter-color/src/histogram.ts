import { type Context, colorChannelCount, type Image, SAMPLE_MAX } from "@pixelwright/core";
import { type Curve, convertLayout, remember, withoutPalette } from "@pixelwright/pixels";
import { adjustChannels } from "./layouts.js";

/** Adjusts each colour channel by a curve made from how many pixels lie at or below each of its levels. */
export async function adjustByHistogram(
  original: Image,
  curveOf: (cumulative: Float64Array) => Curve,
  context: Context,
): Promise<Image> {
  const stored = remember(original, context);
  const image = withoutPalette(stored);
  const sample = image.layout.sample === "u8" ? "u8" : "u16";
  const histograms = Array.from(
    { length: colorChannelCount(image.layout) },
    () => new Float64Array(SAMPLE_MAX[sample] + 1),
  );
  for await (const band of convertLayout(image, { sample }).bands()) {
    for (const [channel, counts] of histograms.entries()) {
      for (let at = channel; at < band.length; at += image.channels) counts[band[at]]++;
    }
    await context.pause();
  }
  for (const counts of histograms)
    for (let level = 1; level < counts.length; level++) counts[level] += counts[level - 1];
  return adjustChannels(stored, histograms.map(curveOf));
}
