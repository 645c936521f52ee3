import { type Context, type Image, type Rectangle, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { commonLayout, convertLayout, RowCursor, rowsOf } from "@pixelwright/pixels";

export interface Changes {
  /** The smallest rectangle around every pixel that differs, if any does. */
  readonly region: Rectangle | undefined;
  /** Whether some pixel lets more through than it did, which no drawing on top can achieve. */
  readonly needsClearing: boolean;
}

/** Compares two images of one size. Colours that are wholly transparent in both do not count. */
export async function changesBetween(before: Image, after: Image, context: Context): Promise<Changes> {
  const layout = commonLayout([before, after]);
  const earlier = new RowCursor(convertLayout(before, layout), context);
  const later = convertLayout(after, layout);
  const { width, height, channels } = later;
  const opaque = SAMPLE_MAX[layout.sample];
  const alphaAt = (row: Samples, x: number): number => (layout.alpha ? row[(x + 1) * channels - 1] : opaque);
  let [left, top, right, bottom] = [width, height, 0, 0];
  let needsClearing = false;
  let y = 0;
  for await (const row of rowsOf(later)) {
    const old = await earlier.row(y);
    for (let x = 0; x < width; x++) {
      if (samePixel(old, row, x * channels, channels) || alphaAt(old, x) + alphaAt(row, x) === 0) continue;
      needsClearing ||= alphaAt(row, x) < opaque && alphaAt(old, x) > 0;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
    y++;
  }
  await earlier.close();
  const region = left < right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
  return { region, needsClearing };
}

function samePixel(a: Samples, b: Samples, start: number, channels: number): boolean {
  for (let at = start; at < start + channels; at++) {
    if (a[at] !== b[at]) return false;
  }
  return true;
}
