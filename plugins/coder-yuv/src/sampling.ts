import { type Context, type Point, type Size, settings, usage } from "@pixelwright/core";

const USUAL = "2x2";
const BY_RATIO: Readonly<Record<string, string | undefined>> = {
  "4:4:4": "1x1",
  "4:4:0": "1x2",
  "4:2:2": "2x1",
  "4:2:0": "2x2",
  "4:1:1": "4x1",
};

/** How many pixels, across and down, share one sample of chroma. */
export function samplingOf(context: Context): Point {
  const text = context.setting(settings.samplingFactor) ?? USUAL;
  const [, across, down = across] = /^([124])(?:x([124]))?(?:,1x1){0,2}$/i.exec(BY_RATIO[text] ?? text) ?? [];
  if (!across) throw usage(`-sampling-factor: expected factors of 1, 2 or 4, such as 2x1 or 4:2:0, found "${text}"`);
  return { x: Number(across), y: Number(down) };
}

export function chromaSize({ width, height }: Size, sampling: Point): Size {
  return { width: Math.ceil(width / sampling.x), height: Math.ceil(height / sampling.y) };
}

/** As in GraphicsMagick, 4:2:2 is interleaved unless an interlace is asked for. */
export function isInterleaved(sampling: Point, context: Context): boolean {
  return sampling.x === 2 && sampling.y === 1 && (context.setting(settings.interlace) ?? "None") === "None";
}
