import type { Context, Image } from "@pixelwright/core";
import { virtualPixelsFor, withoutPalette } from "@pixelwright/pixels";
import { type Warp, warp } from "./warp.js";

/** For a distance from the centre, where the rim is 1: how to turn and stretch the way from the centre to a pixel. */
export interface Bend {
  angle(distance: number): number;
  stretch(distance: number): number;
}

/** Bends what lies inside the ellipse that touches the image's four sides. */
export function warpRadially(original: Image, bend: Bend, context: Context): Image {
  const image = withoutPalette(original);
  const [centreX, centreY] = [image.width / 2, image.height / 2];
  const trace: Warp["trace"] = (left, y, count, points, at) => {
    const down = (y - centreY) / centreY;
    for (let x = left; x < left + count; x++) {
      const across = (x - centreX) / centreX;
      const distance = Math.sqrt(across * across + down * down);
      if (distance === 0 || distance >= 1) {
        points[at++] = x;
        points[at++] = y;
        continue;
      }
      const angle = bend.angle(distance);
      const stretch = bend.stretch(distance);
      const sine = Math.sin(angle) * stretch;
      const cosine = Math.cos(angle) * stretch;
      points[at++] = centreX * (1 + cosine * across - sine * down);
      points[at++] = centreY * (1 + sine * across + cosine * down);
    }
  };
  return warp(image, { size: image, outside: virtualPixelsFor(image.layout, context), trace }, context);
}
