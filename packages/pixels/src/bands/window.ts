import { allocateSamples, type Context, type Image, type Layout, type Point, type Samples } from "@pixelwright/core";
import { cacheImage } from "../cache/create.js";
import { mapCoordinate, type VirtualPixels, virtualPixelsFor } from "../cache/virtual-pixels.js";
import { fillWithPixel } from "../color/color.js";
import { bandHeight } from "../rows.js";
import { bytesPerSample } from "../samples.js";

/**
 * Some rows of an image with a margin all round. The pixel at (x, top + row) starts at
 * `(row + margin.y) * stride + (x + margin.x) * channels`.
 */
export interface RowWindow {
  readonly samples: Samples;
  /** The first of the image's rows that the window is for. */
  readonly top: number;
  /** Without the margins, as is `width`. */
  readonly rows: number;
  readonly width: number;
  readonly margin: Point;
  /** Samples in one row, with its margins. */
  readonly stride: number;
  readonly channels: number;
  readonly layout: Layout;
}

export interface WindowOptions {
  /** Pixels on each side. */
  readonly margin: number | Point;
  /** Left out, the `virtual-pixel` setting decides. */
  readonly outside?: VirtualPixels;
  /** Rows in each window but the last. */
  readonly rows?: number;
}

/** With this many rows for each row of margin, neighbouring windows overlap little. */
const ROWS_PER_MARGIN = 4;
/** A window this small is working space, like a band, and is allowed whatever the Memory limit. */
const SMALL_WINDOW_BYTES = 64 * 2 ** 20;

/** A window at its largest, without its samples. */
export type WindowShape = Omit<RowWindow, "samples" | "top">;

export const windowLength = ({ rows, margin, stride }: WindowShape): number => (rows + 2 * margin.y) * stride;

export function windowShapeFor(image: Image, options: WindowOptions): WindowShape {
  const { width, height, channels, layout } = image;
  const margin = typeof options.margin === "number" ? { x: options.margin, y: options.margin } : options.margin;
  const rows = Math.min(height, options.rows ?? Math.max(bandHeight(image), ROWS_PER_MARGIN * margin.y));
  return { rows, width, margin, stride: (width + 2 * margin.x) * channels, channels, layout };
}

/** Windows that cover the image from top to bottom, in memory that follows its width. Each is lent, like a band. */
export async function* slideWindow(image: Image, options: WindowOptions, context: Context): AsyncGenerator<RowWindow> {
  const shape = windowShapeFor(image, options);
  const outside = options.outside ?? virtualPixelsFor(image.layout, context);
  const bytes = windowLength(shape) * bytesPerSample(image.layout.sample);
  if (bytes > SMALL_WINDOW_BYTES) context.limits.check("memory", bytes);
  const buffer = allocateSamples(image.layout.sample, windowLength(shape));
  const windowAt = (top: number): RowWindow => {
    const sized = { ...shape, rows: Math.min(shape.rows, image.height - top) };
    return { ...sized, top, samples: buffer.subarray(0, windowLength(sized)) };
  };
  // Tiling puts the last rows above the first, so it cannot stream.
  if (outside === "Tile" && shape.margin.y > 0) yield* tiledWindows(image, windowAt, context);
  else yield* streamedWindows(image, windowAt, outside);
}

type WindowAt = (top: number) => RowWindow;

async function* tiledWindows(image: Image, windowAt: WindowAt, context: Context): AsyncGenerator<RowWindow> {
  const cache = await cacheImage(image, context);
  try {
    for (let top = 0; top < image.height; ) {
      const window = windowAt(top);
      const { margin, width, rows } = window;
      const size = { width: width + 2 * margin.x, height: rows + 2 * margin.y };
      cache.read({ x: -margin.x, y: top - margin.y, ...size }, "Tile", window.samples);
      yield window;
      top += rows;
    }
  } finally {
    cache.release();
  }
}

async function* streamedWindows(image: Image, windowAt: WindowAt, outside: VirtualPixels): AsyncGenerator<RowWindow> {
  const { height, rowLength } = image;
  let window = windowAt(0);
  const { margin, stride } = window;
  let rowsRead = 0;
  for await (const band of image.bands()) {
    for (let at = 0; at < band.length; at += rowLength) {
      placeRow(window, band.subarray(at, at + rowLength), rowsRead++, outside);
      while (window.top < height && rowsRead >= Math.min(height, window.top + window.rows + margin.y)) {
        addVirtualRows(window, height, outside);
        yield window;
        window.samples.copyWithin(0, window.rows * stride);
        window = windowAt(window.top + window.rows);
      }
    }
  }
}

const startOfRow = ({ top, margin, stride }: RowWindow, y: number): number => (y - top + margin.y) * stride;

/** Copies in row `y` of the image, and fills the margins at its ends. */
function placeRow(window: RowWindow, row: Samples, y: number, outside: VirtualPixels): void {
  const { samples, margin, width, channels } = window;
  const start = startOfRow(window, y) + margin.x * channels;
  samples.set(row, start);
  const pad = (x: number): void => {
    const source = mapCoordinate(x, width, outside);
    for (let channel = 0; channel < channels; channel++) {
      const sample = source < 0 ? (outside as Samples)[channel] : row[source * channels + channel];
      samples[start + x * channels + channel] = sample;
    }
  };
  for (let distance = 1; distance <= margin.x; distance++) {
    pad(-distance);
    pad(width - 1 + distance);
  }
}

/** Edge and Mirror repeat rows that are no further from the border than the margin, and so are in the window. */
function addVirtualRows(window: RowWindow, height: number, outside: VirtualPixels): void {
  const { samples, top, rows, margin, stride } = window;
  for (let y = top - margin.y; y < top + rows + margin.y; y++) {
    const source = mapCoordinate(y, height, outside);
    const start = startOfRow(window, y);
    if (source < 0) fillWithPixel(samples.subarray(start, start + stride), outside as Samples);
    else if (source !== y) samples.copyWithin(start, startOfRow(window, source), startOfRow(window, source + 1));
  }
}
