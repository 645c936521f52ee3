// A picture whose right answer is known at any size, made and read by a JPEG library that is not ours.
import jpeg from "jpeg-js";

const COLORS = [
  [200, 40, 40],
  [40, 200, 40],
  [40, 40, 200],
  [220, 220, 60],
];
const RGBA = 4;
const JPEG_NOISE = 8;

export function quadrantsJpeg(width = 160, height = 120) {
  const data = Buffer.alloc(width * height * RGBA);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const isRight = pixel % width >= width / 2;
    const isLower = pixel >= (width * height) / 2;
    data.set(COLORS[2 * isLower + isRight], pixel * RGBA);
  }
  return jpeg.encode({ width, height, data }, 95).data;
}

/** Asserts the size of a JPEG, and the colour in the middle of each quadrant. */
export function assertQuadrants(t, file, size) {
  const { width, height, data } = jpeg.decode(file);
  t.is(`${width}x${height}`, size);
  for (const [quadrant, color] of COLORS.entries()) {
    const x = Math.floor((width * (quadrant % 2 ? 3 : 1)) / 4);
    const y = Math.floor((height * (quadrant > 1 ? 3 : 1)) / 4);
    const found = color.map((_, channel) => data[(y * width + x) * RGBA + channel]);
    t.true(
      found.every((sample, channel) => Math.abs(sample - color[channel]) <= JPEG_NOISE),
      `expected ${color} at ${x},${y}, found ${found}`,
    );
  }
}
