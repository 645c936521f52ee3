import { type Context, type Layout, type Samples, settings } from "@pixelwright/core";
import { colorToPixel } from "../color/color.js";

/** What lies outside an image: one pixel everywhere, or the image's own pixels by some rule. */
export type VirtualPixels = "Edge" | "Mirror" | "Tile" | Samples;

/** The virtual pixels that the `virtual-pixel` and `background` settings ask for. */
export function virtualPixelsFor(layout: Layout, context: Context): VirtualPixels {
  const method = context.setting(settings.virtualPixel);
  return method === "Constant" ? colorToPixel(context.setting(settings.background), layout) : method;
}

/** The coordinate inside the image that stands for `at`, or -1 where a constant pixel does. */
export function mapCoordinate(at: number, size: number, outside: VirtualPixels): number {
  if (at >= 0 && at < size) return at;
  if (outside === "Edge") return at < 0 ? 0 : size - 1;
  if (outside === "Tile") return ((at % size) + size) % size;
  if (outside !== "Mirror") return -1;
  const period = 2 * size;
  const folded = ((at % period) + period) % period;
  return folded < size ? folded : period - 1 - folded;
}

/** A stretch of coordinates that stands for as many consecutive ones in the image, or for constant pixels. */
export interface Run {
  /** From the start of the stretch that was split. */
  readonly offset: number;
  readonly length: number;
  /** The first coordinate in the image, or -1. */
  readonly source: number;
}

export function splitIntoRuns(start: number, length: number, size: number, outside: VirtualPixels): Run[] {
  const runs: Run[] = [];
  for (let offset = 0; offset < length; ) {
    const at = start + offset;
    const source = mapCoordinate(at, size, outside);
    let longest = 1;
    if (source < 0) longest = at < 0 ? -at : length;
    else if (source === at || outside === "Tile") longest = size - source;
    const run = { offset, length: Math.min(longest, length - offset), source };
    runs.push(run);
    offset += run.length;
  }
  return runs;
}
