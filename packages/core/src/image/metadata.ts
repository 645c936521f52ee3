import type { Color } from "../vocabulary/color.js";
import type { Point, Rectangle } from "../vocabulary/geometry.js";

/** The EXIF orientation: 1 is upright, and 5 to 8 swap width and height. */
export type Orientation = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** From orientation 1 up: where the first row and the first column belong. */
export const ORIENTATION_NAMES = [
  "TopLeft",
  "TopRight",
  "BottomRight",
  "BottomLeft",
  "LeftTop",
  "RightTop",
  "RightBottom",
  "LeftBottom",
] as const;

export interface Resolution extends Point {
  /** Pixels per inch or per centimetre; `none` gives an aspect ratio only. */
  readonly unit: "inch" | "centimeter" | "none";
}

/** Where an image was read from. The kernel fills this in. */
export interface Origin {
  readonly name: string;
  readonly format: string;
  readonly bytes: number;
  /** The frame's position in its file, from 0. */
  readonly frame: number;
  readonly width: number;
  readonly height: number;
}

/** Everything about an image but its pixels. */
export interface Metadata {
  /**
   * Binary blocks by lower-case name, without their container's prefix: `exif` (from its TIFF header), `icc`, `xmp`,
   * `iptc`, `8bim`.
   */
  readonly profiles: ReadonlyMap<string, Uint8Array>;
  /** Text by name, such as `comment` and `label`. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly origin?: Origin;
  /** Whether an operation has made new pixels since the image was read. */
  readonly changed?: boolean;
  /** Set when the three channels of an `rgb` layout hold something else, such as `HSL` or `YCbCr`. */
  readonly colorspace?: string;
  readonly orientation?: Orientation;
  readonly resolution?: Resolution;
  /** The size of the canvas that the image lies on (0 when unknown), and the image's offset on it. */
  readonly page?: Rectangle;
  readonly scene?: number;
  /** How long an animation shows this frame, in hundredths of a second. It may have a fraction. */
  readonly delay?: number;
  readonly dispose?: "None" | "Background" | "Previous";
  /** The operator by which this image, as a layer, is combined with those beneath it. */
  readonly compose?: string;
  /** How often an animation plays; 0 is for ever. */
  readonly iterations?: number;
  readonly background?: Color;
  /** The encoding exponent, such as 0.45455. */
  readonly gamma?: number;
  readonly chromaticity?: { readonly red: Point; readonly green: Point; readonly blue: Point; readonly white: Point };
  readonly intent?: "Perceptual" | "Relative" | "Saturation" | "Absolute";
  /** How the file was stored, in the words of the `compress`, `interlace` and `quality` settings. */
  readonly compression?: string;
  readonly interlace?: string;
  readonly quality?: number;
}

export const NO_METADATA: Metadata = { profiles: new Map(), attributes: new Map() };
