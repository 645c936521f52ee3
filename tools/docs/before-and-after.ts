import { read } from "pixelwright";
import { type Chain, type Example, rose } from "./examples.js";

const PANEL = "150x100";
const QUALITY = 70;

/** All of a chain's frames, side by side, on a chequerboard of one size. */
async function panel(chain: Chain): Promise<Buffer> {
  const frames = await chain
    .colorspace("RGB")
    .set({ background: "none" })
    .append("Right")
    .resize(`${PANEL}>`)
    .toBuffer("png");
  return read("checkerboard", { format: "pattern", size: PANEL })
    .composite(frames, { gravity: "Center" })
    .toBuffer("png");
}

/** The example's input beside what the operation `name` makes of it. */
export async function beforeAndAfter(name: string, { input = rose, values }: Example): Promise<Buffer> {
  const pair = read(await panel(input())).read(await panel(input().operate(name, values?.())));
  return pair.border("2x2").append("Right").strip().toBuffer("jpeg", { quality: QUALITY, samplingFactor: "1x1" });
}
