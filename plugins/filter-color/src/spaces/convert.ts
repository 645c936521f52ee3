import { type Image, SAMPLE_BITS, unsupported } from "@pixelwright/core";
import { convertLayout, mapBands } from "@pixelwright/pixels";
import { cineonLog } from "./cineon.js";
import { HSL, HWB } from "./cylindrical.js";
import { LINEAR_SPACES } from "./linear.js";
import type { Space, Transform } from "./space.js";

const FIXED_SPACES = { ...LINEAR_SPACES, HSL, HWB };

export type SpaceName = keyof typeof FIXED_SPACES | "CineonLog";
export const SPACE_NAMES = ["CineonLog", ...Object.keys(FIXED_SPACES).sort()] as SpaceName[];

function spaceNamed(name: string, image: Image): Space {
  if (name === "CineonLog") return cineonLog(image.metadata);
  if (!Object.hasOwn(FIXED_SPACES, name)) throw unsupported(`cannot convert from the colour space ${name}`);
  return FIXED_SPACES[name as keyof typeof FIXED_SPACES];
}

/** The result has float samples, so that going to a space and back loses nothing, but keeps its depth. */
export function transformed(image: Image, transform: Transform): Image {
  const floats = convertLayout(image, { model: "rgb", sample: "f32" });
  const bands = mapBands(floats, floats, (source, target) => {
    target.set(source);
    for (let at = 0; at < target.length; at += floats.channels) transform(target as Float32Array, at);
  });
  return floats.derive({ bands, depth: Math.max(image.depth, SAMPLE_BITS.u8) });
}

/** The image in the narrowest samples that hold its depth. */
export function narrowed(image: Image): Image {
  const sample = (["u8", "u16"] as const).find((type) => image.depth <= SAMPLE_BITS[type]) ?? "f32";
  return convertLayout(image, { sample });
}

export function fromRgb(image: Image, name: SpaceName): Image {
  return transformed(image, spaceNamed(name, image).fromRgb).withMetadata({ colorspace: name });
}

export function toRgb(image: Image): Image {
  const { colorspace } = image.metadata;
  if (colorspace === undefined) return image;
  return narrowed(transformed(image, spaceNamed(colorspace, image).toRgb)).withMetadata({ colorspace: undefined });
}
