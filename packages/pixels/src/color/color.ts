import {
  allocateSamples,
  type Color,
  channelCount,
  colorChannelCount,
  Image,
  type Layout,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  type Size,
} from "@pixelwright/core";
import { roundingFor } from "../numbers.js";
import { bandsFromRows, mapBands } from "../rows.js";
import { convertLayout, directLayout, pixelConverter } from "./convert.js";

const FLOAT_RGBA: Layout = { model: "rgb", sample: "f32", alpha: true };
const EXACT_WITHIN = 1e-3;

/** One pixel of this colour, in a layout that has no palette. */
export function colorToPixel({ red, green, blue, alpha }: Color, layout: Layout): Samples {
  const pixel = allocateSamples(layout.sample, channelCount(layout));
  pixelConverter(FLOAT_RGBA, layout)(Float32Array.of(red, green, blue, alpha), pixel);
  return pixel;
}

/** The colour of one pixel of an image. */
export function pixelToColor(pixel: Samples, { layout, palette }: Pick<Image, "layout" | "palette">): Color {
  const channels = new Float32Array(channelCount(FLOAT_RGBA));
  pixelConverter(layout, FLOAT_RGBA, palette)(pixel, channels);
  const [red, green, blue, alpha] = channels;
  return { red, green, blue, alpha };
}

/** Repeats `pixel` over all of `samples`. */
export function fillWithPixel(samples: Samples, pixel: Samples): void {
  if (samples.length > 0) samples.set(pixel);
  for (let filled = pixel.length; filled < samples.length; filled *= 2) samples.copyWithin(filled, 0, filled);
}

/** The smallest layout without a palette that holds all these images and colours. */
export function commonLayout(
  images: readonly Pick<Image, "layout" | "palette">[],
  colors: readonly Color[] = [],
): Layout {
  const layouts = images.map(directLayout);
  const models = new Set(layouts.map(({ model }) => model));
  if (!models.has("cmyk") && colors.some(({ red, green, blue }) => red !== green || green !== blue)) models.add("rgb");
  const [model = "gray"] = models.size > 1 ? (["rgb"] as const) : models;
  const [sample = "u8"] = layouts.map((layout) => layout.sample).sort((a, b) => SAMPLE_BITS[b] - SAMPLE_BITS[a]);
  return { model, sample, alpha: layouts.some(({ alpha }) => alpha) || colors.some(({ alpha }) => alpha < 1) };
}

/** An image of one colour. The default layout is the smallest RGB one that holds it. */
export function solid({ width, height }: Size, color: Color, layout: Layout = layoutOfColor(color)): Image {
  const shape = { width, height, layout };
  const pixel = colorToPixel(color, layout);
  return new Image({ ...shape, bands: bandsFromRows(shape, () => (row) => fillWithPixel(row, pixel)) });
}

/** The image laid over an opaque colour, which leaves it no alpha. */
export function flatten(image: Image, background: Color): Image {
  if (!image.layout.alpha) return image;
  const source = convertLayout(image, commonLayout([image], [background]));
  const layout = { ...source.layout, alpha: false };
  const behind = colorToPixel(background, layout);
  const colors = colorChannelCount(layout);
  const max = SAMPLE_MAX[layout.sample];
  const bias = roundingFor(layout.sample);
  const bands = mapBands(source, { ...source, layout }, (band, target) => {
    for (let at = 0, out = 0; at < band.length; at += colors + 1) {
      const alpha = band[at + colors] / max;
      for (let channel = 0; channel < colors; channel++) {
        target[out++] = behind[channel] + (band[at + channel] - behind[channel]) * alpha + bias;
      }
    }
  });
  return source.derive({ layout, bands });
}

function layoutOfColor(color: Color): Layout {
  const fitsByte = (value: number): boolean =>
    Math.abs(value * SAMPLE_MAX.u8 - Math.round(value * SAMPLE_MAX.u8)) < EXACT_WITHIN;
  return { model: "rgb", sample: Object.values(color).every(fitsByte) ? "u8" : "u16", alpha: color.alpha < 1 };
}
