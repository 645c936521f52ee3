import { solid } from "@pixelwright/pixels";
import { framesOf } from "@pixelwright/testkit";

const WHITE = { red: 1, green: 1, blue: 1, alpha: 1 };

export const sheet = (width, height) => solid({ width, height }, WHITE);

/** What lies on a white picture: its area in pixels, the rectangle around it, and the samples of any pixel. */
export async function inkOf(chain) {
  const [{ width, height, samples }] = await framesOf(chain);
  const channels = samples.length / (width * height);
  const at = (x, y) => [...samples.slice((y * width + x) * channels, (y * width + x + 1) * channels)];
  let [area, left, top, right, bottom] = [0, width, height, -1, -1];
  for (let index = 0; index < width * height; index++) {
    const darkness = 1 - samples[index * channels] / 255;
    const [x, y] = [index % width, Math.floor(index / width)];
    area += darkness;
    if (darkness === 0) continue;
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { area, at, width, height, samples, box: `${right - left + 1}x${bottom - top + 1}+${left}+${top}` };
}
