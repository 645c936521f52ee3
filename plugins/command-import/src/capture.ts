import { allocateSamples, type Context, type Image, type Rectangle, usage } from "@pixelwright/core";
import { fromSamples, intersect } from "@pixelwright/pixels";
import type { Connection } from "./connection.js";
import { VIEWABLE } from "./protocol.js";
import { CHANNELS, isDeep, readPixels } from "./read-pixels.js";
import { selectTarget, type Target } from "./select.js";
import { areaOf, findWindow, frameOf } from "./windows.js";

export interface CaptureOptions {
  readonly border?: boolean;
  readonly descend?: boolean;
  readonly frame?: boolean;
  readonly screen?: boolean;
}

const INPUT_OUTPUT = 1;

/** The window that a name stands for or, with none, whatever the user points at. */
export async function chooseTarget(x: Connection, name: string | undefined): Promise<Target> {
  return name ? { window: await findWindow(x, name) } : selectTarget(x);
}

/** The part of a window that its ancestors, and so the screen, leave in view. The server gives no other. */
async function visiblePart(x: Connection, window: number, area: Rectangle): Promise<Rectangle | undefined> {
  if (window === x.screen.root) return intersect(area, await areaOf(x, window));
  const { parent } = await x.ask("QueryTree", window);
  const within = intersect(area, await areaOf(x, parent));
  return within && visiblePart(x, parent, within);
}

export async function capture(
  x: Connection,
  target: Target,
  options: CaptureOptions,
  context: Context,
): Promise<Image> {
  const window = options.frame ? await frameOf(x, target.window) : target.window;
  const area = await visiblePart(x, window, target.area ?? (await areaOf(x, window, options.border || options.frame)));
  if (!area) throw usage("the window lies outside the screen, so it has no pixels");
  const { width, height } = area;
  context.limits.checkSize(width, height);
  const source = options.screen ? x.screen.root : window;
  const sample = (await isDeep(x, source)) ? "u16" : "u8";
  const stride = width * CHANNELS;
  const samples = allocateSamples(sample, stride * height);

  const read = async (from: number, part: Rectangle): Promise<void> => {
    const origin = await areaOf(x, from);
    const start = (part.y - area.y) * stride + (part.x - area.x) * CHANNELS;
    const own = { ...part, x: part.x - origin.x, y: part.y - origin.y };
    await readPixels(x, from, own, { samples: samples.subarray(start), stride });
  };
  // Children are listed from the back to the front, so each is read over those behind it.
  const descend = async (parent: number, within: Rectangle): Promise<void> => {
    for (const child of (await x.ask("QueryTree", parent)).children) {
      const { mapState, klass } = await x.ask("GetWindowAttributes", child);
      const part = mapState === VIEWABLE && klass === INPUT_OUTPUT && intersect(await areaOf(x, child), within);
      if (!part) continue;
      await read(child, part);
      await descend(child, part);
    }
  };
  await read(source, area);
  if (options.descend) await descend(source, area);
  return fromSamples({ width, height, layout: { model: "rgb", sample, alpha: false } }, samples);
}
