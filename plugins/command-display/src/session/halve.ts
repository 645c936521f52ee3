import { Image, type Samples } from "@pixelwright/core";
import { rowsOf } from "@pixelwright/pixels";

const CHANNELS = 4;
const ALPHA = 3;
const PIXELS_AVERAGED = 4;
const ROUNDING = 0.5;

/** An 8-bit RGBA image at half the size, rounded up. An odd last row or column is averaged with itself. */
export function halve(image: Image): Image {
  const width = Math.ceil(image.width / 2);
  async function* bands(): AsyncGenerator<Samples> {
    const upper = new Uint8Array(image.rowLength);
    const target = new Uint8Array(width * CHANNELS);
    let y = 0;
    for await (const row of rowsOf(image)) {
      const isUpper = y++ % 2 === 0;
      if (isUpper) upper.set(row);
      if (isUpper && y < image.height) continue;
      averageRows(upper, row, target);
      yield target;
    }
  }
  return new Image({ width, height: Math.ceil(image.height / 2), layout: image.layout, bands });
}

/** Colours are weighted by alpha, so that those hidden under transparency do not show as fringes. */
function averageRows(upper: Samples, lower: Samples, target: Uint8Array): void {
  const last = upper.length - CHANNELS;
  for (let out = 0, left = 0; out < target.length; out += CHANNELS, left += 2 * CHANNELS) {
    const right = Math.min(left + CHANNELS, last);
    const upperLeft = upper[left + ALPHA];
    const upperRight = upper[right + ALPHA];
    const lowerLeft = lower[left + ALPHA];
    const lowerRight = lower[right + ALPHA];
    const weight = upperLeft + upperRight + lowerLeft + lowerRight;
    const scale = weight === 0 ? 0 : 1 / weight;
    for (let channel = 0; channel < ALPHA; channel++) {
      const above = upper[left + channel] * upperLeft + upper[right + channel] * upperRight;
      const below = lower[left + channel] * lowerLeft + lower[right + channel] * lowerRight;
      target[out + channel] = (above + below) * scale + ROUNDING;
    }
    target[out + ALPHA] = weight / PIXELS_AVERAGED + ROUNDING;
  }
}
