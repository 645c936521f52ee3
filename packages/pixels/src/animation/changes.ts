// What a writer of animations stores: the frames as they are shown, less what stays the same between them.
import { allocateSamples, type Context, type Image, type Point, type Rectangle, type Samples } from "@pixelwright/core";
import { inRgbSpace } from "../coding/conform.js";
import { fromSamples, readAll } from "../rows.js";
import { composeFrames } from "./compose.js";
import type { FrameLayer } from "./stage.js";

/** In hundredths of a second. It is what browsers give a frame that states no time. */
const DEFAULT_DELAY = 10;

/**
 * A list of images as the frames of an animation, on a canvas that holds them all. An image with a page or a way of
 * disposal is a layer, as in GIF; any other is a picture of its own, through which nothing earlier shows.
 */
export async function toShownFrames(originals: readonly Image[], context: Context): Promise<Image[]> {
  const origin = originOf(originals);
  const size = { width: 1, height: 1 };
  const layers: FrameLayer[] = [];
  for (const original of originals) {
    const { page: stated, dispose = stated ? "None" : "Background", delay = DEFAULT_DELAY } = original.metadata;
    const page = stated && { ...stated, x: stated.x - origin.x, y: stated.y - origin.y };
    const image = await inRgbSpace(original, context);
    size.width = Math.max(size.width, page?.width ?? 0, (page?.x ?? 0) + image.width);
    size.height = Math.max(size.height, page?.height ?? 0, (page?.y ?? 0) + image.height);
    layers.push({ image: image.withMetadata({ page, delay, dispose }), replaces: false });
  }
  context.limits.checkSize(size.width, size.height);
  return composeFrames(layers, size, context);
}

/** A first frame that does not lie within its own page, as after a crop, marks the corner of the canvas. */
function originOf([{ width, height, metadata }]: readonly Image[]): Point {
  const { page } = metadata;
  const overhangs = page?.width && (page.x + width > page.width || page.y + height > page.height);
  return overhangs ? page : { x: 0, y: 0 };
}

/**
 * The first frame, and then the part of each that differs from the one before, to replace that part. `page` places
 * each part, at multiples of `alignment`. The frames must have one size and one layout.
 */
export async function* frameChanges(frames: readonly Image[], context: Context, alignment = 1): AsyncGenerator<Image> {
  let previous: Samples | undefined;
  for (const frame of frames) {
    const samples = await readAll(frame, context);
    const { width, height } = frame;
    const area = previous ? changedArea(frame, previous, samples, alignment) : { x: 0, y: 0, width, height };
    const metadata = { ...frame.metadata, page: { x: area.x, y: area.y, width, height } };
    const parts = { ...frame, width: area.width, height: area.height, metadata, reduce: undefined };
    yield fromSamples(parts, cut(frame, samples, area));
    previous = samples;
  }
}

/** At least one pixel, since a frame that changes nothing still takes time. */
function changedArea(frame: Image, before: Samples, after: Samples, alignment: number): Rectangle {
  const { rowLength, channels, height } = frame;
  let [first, last, top, bottom] = [rowLength, -1, height, -1];
  for (let y = 0, row = 0; y < height; y++, row += rowLength) {
    let start = 0;
    while (start < rowLength && before[row + start] === after[row + start]) start++;
    if (start === rowLength) continue;
    let end = rowLength - 1;
    while (before[row + end] === after[row + end]) end--;
    [first, last, top, bottom] = [Math.min(first, start), Math.max(last, end), Math.min(top, y), y];
  }
  if (bottom < 0) return { x: 0, y: 0, width: 1, height: 1 };
  const [x, y] = [first / channels, top].map((edge) => Math.floor(edge / alignment) * alignment);
  return { x, y, width: Math.floor(last / channels) + 1 - x, height: bottom + 1 - y };
}

function cut({ rowLength, channels, layout }: Image, samples: Samples, area: Rectangle): Samples {
  const length = area.width * channels;
  if (length * area.height === samples.length) return samples;
  const part = allocateSamples(layout.sample, length * area.height);
  for (let row = 0; row < area.height; row++) {
    const start = (area.y + row) * rowLength + area.x * channels;
    part.set(samples.subarray(start, start + length), row * length);
  }
  return part;
}
