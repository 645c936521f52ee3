import { colorChannelCount, defineOperation, param, SAMPLE_MAX } from "@pixelwright/core";
import { convertLayout, defineBandKernel, filterBands, type RowWindow, roundingFor } from "@pixelwright/pixels";
import { intensities, RADIANS_PER_DEGREE } from "./samples.js";

/** The upward part of every normal, against slopes that sum three differences of intensity. */
const FLATNESS = 2;

/** A vector of length 1 towards the light. */
interface Light {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

function brightnessAt(heights: Float32Array, at: number, stride: number, light: Light): number {
  const above = at - stride;
  const below = at + stride;
  const left = heights[above - 1] + heights[at - 1] + heights[below - 1];
  const right = heights[above + 1] + heights[at + 1] + heights[below + 1];
  const upper = heights[above - 1] + heights[above] + heights[above + 1];
  const lower = heights[below - 1] + heights[below] + heights[below + 1];
  const x = left - right;
  const y = lower - upper;
  const facing = x * light.x + y * light.y + FLATNESS * light.z;
  return facing > 0 ? facing / Math.sqrt(x * x + y * y + FLATNESS * FLATNESS) : 0;
}

export const shadeKernel = defineBandKernel<RowWindow, { readonly light: Light; readonly gray: boolean }>(
  "effect-shade",
  ({ source, target, rows, values: { light, gray } }) => {
    const { samples, width, channels, layout } = source;
    const heights = intensities(source);
    const stride = source.stride / channels;
    const [colors, max, bias] = [colorChannelCount(layout), SAMPLE_MAX[layout.sample], roundingFor(layout.sample)];
    for (let row = 0, out = 0; row < rows; row++) {
      for (let x = 0, pixel = (row + 1) * stride + 1; x < width; x++, pixel++) {
        const brightness = brightnessAt(heights, pixel, stride, light);
        const start = pixel * channels;
        if (gray) target[out++] = brightness * max + bias;
        else for (let at = start; at < start + colors; at++) target[out++] = brightness * samples[at] + bias;
        if (layout.alpha) target[out++] = samples[start + colors];
      }
    }
  },
);

export const shade = defineOperation({
  summary: "Light the image from afar, as a relief whose height is its intensity.",
  parameters: {
    azimuth: param.number().default(30).describe("The light's direction, in degrees anticlockwise from the right."),
    elevation: param.number().default(30).describe("The light's height, in degrees."),
    gray: param.boolean().default(true).describe("Show the light alone, and not the colours that it falls on."),
  },
  option: [
    "-shade <azimuth>x<elevation>",
    { syntax: "+shade <azimuth>x<elevation>", summary: "Shade the image's own colours.", fixed: { gray: false } },
  ],
  apply(original, { azimuth, elevation, gray }, context) {
    const image = convertLayout(original, original.layout.model === "cmyk" ? { model: "rgb" } : {});
    const layout = gray ? ({ ...image.layout, model: "gray" } as const) : image.layout;
    const [around, up] = [azimuth * RADIANS_PER_DEGREE, elevation * RADIANS_PER_DEGREE];
    const light = { x: Math.cos(around) * Math.cos(up), y: Math.sin(around) * Math.cos(up), z: Math.sin(up) };
    const bands = filterBands(image, { kernel: shadeKernel, values: { light, gray }, margin: 1, layout }, context);
    // A colour profile does not describe the grey of a light.
    const profiles = new Map([...image.metadata.profiles].filter(([name]) => !gray || name !== "icc"));
    return image.derive({ layout, bands, metadata: { profiles } });
  },
});
