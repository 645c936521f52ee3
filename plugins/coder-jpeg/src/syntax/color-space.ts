// T.81 says nothing of colour. It follows from a JFIF or Adobe segment, or failing those from the components' ids.
import { type ColorModel, type Layout, unsupported } from "@pixelwright/core";
import { type Frame, USUAL_PRECISION } from "./frame.js";

export type ColorSpace = "gray" | "ycbcr" | "rgb" | "cmyk" | "ycck";

export interface ColorHints {
  readonly jfif: boolean;
  /** The transform flag of an Adobe segment, in which 0 says that the components are stored as they are. */
  readonly adobeTransform: number | undefined;
}

const MODELS: Readonly<Record<ColorSpace, ColorModel>> = {
  gray: "gray",
  ycbcr: "rgb",
  rgb: "rgb",
  cmyk: "cmyk",
  ycck: "cmyk",
};

export function layoutOf(space: ColorSpace, { precision }: Frame): Layout {
  return { model: MODELS[space], sample: precision > USUAL_PRECISION ? "u16" : "u8", alpha: false };
}

export function colorSpaceOf({ components, lossless }: Frame, { jfif, adobeTransform }: ColorHints): ColorSpace {
  switch (components.length) {
    case 1:
      return "gray";
    case 3: {
      if (jfif) return "ycbcr";
      if (adobeTransform !== undefined) return adobeTransform === 0 ? "rgb" : "ycbcr";
      return lossless || String.fromCharCode(...components.map(({ id }) => id)) === "RGB" ? "rgb" : "ycbcr";
    }
    case 4:
      return adobeTransform ? "ycck" : "cmyk";
    default:
      throw unsupported(`expected a JPEG frame with 1, 3 or 4 components, found ${components.length}`);
  }
}
