import type { Size } from "@pixelwright/core";

export interface Plane extends Size {
  readonly samples: Uint8ClampedArray;
}

/** Luma, then blue and red chroma. */
export type Planes = readonly [Plane, Plane, Plane];

export function createPlane(width: number, height: number): Plane {
  return { width, height, samples: new Uint8ClampedArray(width * height) };
}

export function createPlanes({ width, height }: Size): Planes {
  return [createPlane(width, height), createPlane(width / 2, height / 2), createPlane(width / 2, height / 2)];
}

/** The runs of samples in the order that the file has them. They are views, for reading or writing. */
export function* storedRuns([luma, ...chromas]: Planes): Generator<Uint8ClampedArray> {
  for (let pair = 0; pair < luma.height / 2; pair++) {
    yield luma.samples.subarray(2 * pair * luma.width, 2 * (pair + 1) * luma.width);
    for (const { samples, width } of chromas) yield samples.subarray(pair * width, (pair + 1) * width);
  }
}

/** Twice the sides. The old samples keep the even places, and the others are the means of their neighbours. */
export function doubled({ width, height, samples }: Plane): Plane {
  const larger = createPlane(2 * width, 2 * height);
  for (let y = 0; y < larger.height; y++) {
    const above = (y >> 1) * width;
    const below = Math.min(height - 1, (y + 1) >> 1) * width;
    for (let x = 0; x < larger.width; x++) {
      const left = x >> 1;
      const right = Math.min(width - 1, (x + 1) >> 1);
      const sum = samples[above + left] + samples[above + right] + samples[below + left] + samples[below + right];
      larger.samples[y * larger.width + x] = (sum + 2) >> 2;
    }
  }
  return larger;
}

/** Half the sides, by the mean of each four samples. */
export function halved({ width, height, samples }: Plane): Plane {
  const smaller = createPlane(width / 2, height / 2);
  for (let y = 0; y < smaller.height; y++) {
    for (let x = 0; x < smaller.width; x++) {
      const at = 2 * (y * width + x);
      const sum = samples[at] + samples[at + 1] + samples[at + width] + samples[at + width + 1];
      smaller.samples[y * smaller.width + x] = (sum + 2) >> 2;
    }
  }
  return smaller;
}

export function mapPlanes([luma, blue, red]: Planes, map: (plane: Plane) => Plane): Planes {
  return [map(luma), map(blue), map(red)];
}

/** How to walk a stored plane so as to see it after some quarter turns anticlockwise. */
export function walkOf({ width, height }: Size, turns: number): { start: number; across: number; down: number } {
  return [
    { start: 0, across: 1, down: width },
    { start: width - 1, across: width, down: -1 },
    { start: width * height - 1, across: -1, down: -width },
    { start: width * (height - 1), across: -width, down: 1 },
  ][turns];
}
