// Copying bitmaps as the window systems behind metafiles do: stretched by repetition, and combined bit by bit.
import type { Context, Image, Rectangle, Size } from "@pixelwright/core";
import { convertLayout } from "../color/convert.js";
import { intersect, wholeOf } from "../geometry/region.js";
import { readAll } from "../rows.js";

/** A whole picture of 8-bit samples in memory. */
export interface Board extends Size {
  readonly channels: number;
  readonly samples: Uint8Array;
}

export interface Blit {
  /** The part of the source that is copied. Whatever lies outside the source is left out. */
  readonly from: Rectangle;
  /** Where it goes. A negative side runs back from the corner, and mirrors the picture. */
  readonly to: Rectangle;
  /** The only part of the target that may change. */
  readonly clip?: Rectangle | undefined;
  /** The new value of a sample. By default it is the source's. */
  readonly combine?: ((source: number, target: number) => number) | undefined;
}

const PIXEL_CENTRE = 0.5;
const replace = (source: number): number => source;

/** A board of zeros, within the limits. */
export function createBoard({ width, height }: Size, channels: number, context: Context): Board {
  context.limits.checkSize(width, height);
  context.limits.check("memory", width * height * channels);
  return { width, height, channels, samples: new Uint8Array(width * height * channels) };
}

/** Copies between boards with the same channels. All coordinates are whole numbers. */
export function blit(source: Board, target: Board, { from, to, clip, combine = replace }: Blit): void {
  const covered = {
    x: Math.min(to.x, to.x + to.width),
    y: Math.min(to.y, to.y + to.height),
    width: Math.abs(to.width),
    height: Math.abs(to.height),
  };
  const visible = intersect(covered, wholeOf(target));
  const area = visible && intersect(visible, clip ?? visible);
  if (!area) return;
  const { channels } = target;
  for (let y = area.y; y < area.y + area.height; y++) {
    const row = from.y + Math.floor(((y + PIXEL_CENTRE - to.y) * from.height) / to.height);
    if (row < 0 || row >= source.height) continue;
    for (let x = area.x; x < area.x + area.width; x++) {
      const column = from.x + Math.floor(((x + PIXEL_CENTRE - to.x) * from.width) / to.width);
      if (column < 0 || column >= source.width) continue;
      const read = (row * source.width + column) * channels;
      const written = (y * target.width + x) * channels;
      for (let channel = 0; channel < channels; channel++) {
        const value = source.samples[read + channel];
        target.samples[written + channel] = combine(value, target.samples[written + channel]);
      }
    }
  }
}

/** An image's pixels as an RGB board. */
export async function boardOf(image: Image, alpha: boolean, context: Context): Promise<Board> {
  const rgb = convertLayout(image, { model: "rgb", sample: "u8", alpha });
  const samples = (await readAll(rgb, context)) as Uint8Array;
  return { width: rgb.width, height: rgb.height, channels: rgb.channels, samples };
}
