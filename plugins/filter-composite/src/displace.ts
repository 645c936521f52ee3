import {
  allocateSamples,
  type Context,
  defineOperation,
  type Image,
  type Point,
  param,
  type Samples,
} from "@pixelwright/core";
import {
  convertLayout,
  type Layer,
  RowCursor,
  type RowWindow,
  roundingFor,
  slideWindow,
  withoutPalette,
} from "@pixelwright/pixels";
import { overlapOf } from "./combine.js";
import { PLACEMENT, placeOverlay } from "./placement.js";

export const USUAL_SCALE = 20;
const LARGEST_SCALE = 2000;

export const displacementScale = param.pair({ min: -LARGEST_SCALE, max: LARGEST_SCALE });

export const displace = defineOperation({
  summary: "Shift pixels by the intensity of a map. If the map has alpha or a mask, that gives the vertical shift.",
  parameters: {
    ...PLACEMENT,
    scale: displacementScale.default(USUAL_SCALE).describe("The shift at black and at white, in pixels."),
  },
  primary: "overlay",
  apply: async (canvas, values, context) =>
    displaceBy(canvas, await placeOverlay(canvas, values, context), values.scale, context),
});

/** From -1 to 1. A float image may overshoot, and would then reach outside the window. */
const swing = (value: number): number => (value > 0 ? 2 * Math.min(value, 1) - 1 : -1);

export function displaceBy(original: Image, layer: Layer, scale: Point, context: Context): Image {
  const area = overlapOf(original, layer);
  if (!area) return original;
  const canvas = withoutPalette(original);
  const { rowLength, channels } = canvas;
  const map = convertLayout(layer.image, { model: "gray", sample: "f32" });
  const margin = { x: Math.ceil(Math.abs(scale.x)) + 1, y: Math.ceil(Math.abs(scale.y)) + 1 };

  const displaceRow = (window: RowWindow, row: number, shifts: Samples, target: Samples): void => {
    for (let x = area.x; x < area.x + area.width; x++) {
      const at = (x - layer.x) * map.channels;
      const across = swing(shifts[at]);
      const down = map.layout.alpha ? -swing(shifts[at + 1]) : across;
      interpolate(window, margin.x + x + across * scale.x, margin.y + row + down * scale.y, target, x * channels);
    }
  };

  return canvas.derive({
    async *bands() {
      const shifts = new RowCursor(map, context);
      for await (const window of slideWindow(canvas, { margin }, context)) {
        const band = allocateSamples(canvas.layout.sample, window.rows * rowLength);
        for (let row = 0, y = window.top; row < window.rows; row++, y++) {
          const start = (row + margin.y) * window.stride + margin.x * channels;
          const target = band.subarray(row * rowLength, (row + 1) * rowLength);
          target.set(window.samples.subarray(start, start + rowLength));
          if (y >= area.y && y < area.y + area.height) displaceRow(window, row, await shifts.row(y - layer.y), target);
          await context.pause();
        }
        yield band;
      }
      await shifts.close();
    },
  });
}

function interpolate(window: RowWindow, x: number, y: number, target: Samples, out: number): void {
  const { samples, stride, channels } = window;
  const bias = roundingFor(window.layout.sample);
  const [right, down] = [x - Math.floor(x), y - Math.floor(y)];
  const corner = Math.floor(y) * stride + Math.floor(x) * channels;
  for (let channel = 0, at = corner; channel < channels; channel++, at++) {
    const upper = samples[at] + (samples[at + channels] - samples[at]) * right;
    const lower = samples[at + stride] + (samples[at + stride + channels] - samples[at + stride]) * right;
    target[out + channel] = upper + (lower - upper) * down + bias;
  }
}
