// Draws the tree of layers, one row of the canvas at a time.
import { type Context, corrupt } from "@pixelwright/core";
import { packedLength, unpackSamples } from "@pixelwright/pixels";
import { ALPHA, compositePixel, fromLinear, PIXEL_LENGTH } from "./composite.js";
import { type Document, RGB_CHANNELS } from "./document.js";
import type { Layer } from "./layers.js";
import { LEGACY_NORMAL, type Mode } from "./modes.js";
import { TileRows } from "./tiles.js";

/** Draws row `y` on a row of the canvas. */
export type Painter = (canvas: Float32Array, y: number) => Promise<void>;

/** The columns of the canvas that a layer covers. */
interface Span {
  readonly left: number;
  readonly right: number;
}

const BYTE_MAX = 255;
/** Steps that spread points evenly over a plane: the reciprocals of the plastic number and of its square. */
const SCATTER = { x: 0.7548776662, y: 0.5698402909 };
/** For the modes in which a pixel is either opaque or absent, the alpha that it must exceed. */
const THRESHOLDS: Partial<Record<Mode["coverage"], (x: number, y: number) => number>> = {
  dissolve: (x, y) => (x * SCATTER.x + y * SCATTER.y) % 1,
  threshold: () => 1 / 2,
};

export function stackPainter(layers: readonly Layer[], document: Document, context: Context, isolated = true): Painter {
  const own = new Float32Array(document.width * PIXEL_LENGTH);
  const painters = layers.map((layer, index) => {
    // The bottom layer has nothing to blend with.
    const isPlain = isolated && index === 0 && layer.mode.blend !== undefined;
    return layerPainter(isPlain ? { ...layer, mode: LEGACY_NORMAL } : layer, own, document, context);
  });
  return async (canvas, y) => {
    for (const paint of painters) await paint(canvas, y);
  };
}

function layerPainter(layer: Layer, own: Float32Array, document: Document, context: Context): Painter {
  const span = { left: Math.max(0, layer.x), right: Math.min(document.width, layer.x + layer.width) };
  const passesThrough = layer.mode.coverage === "pass-through" && layer.children !== undefined;
  const drawOwn = layer.children
    ? stackPainter(layer.children, document, context, !passesThrough)
    : pixelPainter(layer, span, document, context);
  const maskRow = layer.mask === undefined ? undefined : sampleReader(layer, layer.mask, 1, span, document, context);
  const thresholdAt = THRESHOLDS[layer.mode.coverage];
  const mode: Mode = thresholdAt ? LEGACY_NORMAL : layer.mode;
  const clearsOutside = mode.coverage === "layer" || mode.coverage === "intersection";
  return async (canvas, y) => {
    const isOnRow = y >= layer.y && y < layer.y + layer.height && span.left < span.right;
    if (clearsOutside) canvas.fill(0, 0, span.left * PIXEL_LENGTH).fill(0, isOnRow ? span.right * PIXEL_LENGTH : 0);
    if (!isOnRow) return;
    if (passesThrough) own.set(canvas);
    else if (layer.children) own.fill(0);
    await drawOwn(own, y);
    compositeRow(canvas, own, await maskRow?.(y), y);
  };

  function compositeRow(canvas: Float32Array, pixels: Float32Array, mask: Float32Array | undefined, y: number): void {
    for (let x = span.left; x < span.right; x++) {
      const at = x * PIXEL_LENGTH;
      const opacity = layer.opacity * (mask ? mask[x - span.left] : 1);
      if (thresholdAt) pixels[at + ALPHA] = Number(pixels[at + ALPHA] * opacity > thresholdAt(x, y));
      compositePixel(canvas, pixels, at, thresholdAt ? 1 : opacity, mode);
    }
  }
}

/** Gives the span of each row of a hierarchy, as floats. */
function sampleReader(
  layer: Layer,
  hierarchy: number,
  channels: number,
  { left, right }: Span,
  document: Document,
  context: Context,
): (y: number) => Promise<Float32Array> {
  const pixelBytes = packedLength(channels, document.packing.bits);
  const tiles = new TileRows(document, hierarchy, layer, pixelBytes, context);
  const samples = new Float32Array(Math.max(0, right - left) * channels);
  return async (y) => {
    unpackSamples((await tiles.row(y - layer.y)).subarray((left - layer.x) * pixelBytes), samples, document.packing);
    return samples;
  };
}

function pixelPainter(layer: Layer, span: Span, document: Document, context: Context): Painter {
  const colors = layer.kind === "rgb" ? RGB_CHANNELS : 1;
  const channels = colors + Number(layer.alpha);
  const readRow = sampleReader(layer, layer.pixels, channels, span, document, context);
  const colorAt = colorReader(layer, document);
  return async (pixels, y) => {
    const samples = await readRow(y);
    for (let at = 0, out = span.left * PIXEL_LENGTH; at < samples.length; at += channels, out += PIXEL_LENGTH) {
      for (let channel = 0; channel < RGB_CHANNELS; channel++) pixels[out + channel] = colorAt(samples, at, channel);
      pixels[out + ALPHA] = layer.alpha ? samples[at + colors] : 1;
    }
  };
}

function colorReader(
  { kind }: Layer,
  { linear, colormap }: Document,
): (samples: Float32Array, at: number, channel: number) => number {
  if (kind === "indexed") {
    return (samples, at, channel) => {
      const index = Math.round(samples[at] * BYTE_MAX);
      if (index * RGB_CHANNELS >= colormap.length) {
        throw corrupt(`expected a colour index below ${colormap.length / RGB_CHANNELS}, found ${index}`);
      }
      return colormap[index * RGB_CHANNELS + channel] / BYTE_MAX;
    };
  }
  const step = kind === "rgb" ? 1 : 0;
  if (linear) return (samples, at, channel) => fromLinear(samples[at + channel * step]);
  return (samples, at, channel) => samples[at + channel * step];
}
