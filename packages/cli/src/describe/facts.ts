// Facts that need only an image's header, in GraphicsMagick's words.
import type { Image, Rectangle } from "@pixelwright/core";
import type { Times } from "../stopwatch.js";

const BINARY_PREFIXES = ["", "Ki", "Mi", "Gi", "Ti", "Pi", "Ei"];
const PREFIX_STEP = 1024;
const PALETTE_ENTRY_LENGTH = 4;
const DEEPEST_COLORMAP = 16;
const SIGNIFICANT_DIGITS = 6;
const SECONDS_PER_MINUTE = 60;
const ELAPSED_DECIMALS = 6;
const USER_DECIMALS = 3;

export const UNIT_NAMES = { inch: "PixelsPerInch", centimeter: "PixelsPerCentimeter", none: "Undefined" } as const;

/** A count such as `512` or `19.1Ki`. */
export function formatSize(amount: number): string {
  let power = 0;
  while (amount > PREFIX_STEP ** (power + 1) && power < BINARY_PREFIXES.length - 1) power++;
  return (amount / PREFIX_STEP ** power).toFixed(power === 0 ? 0 : 1) + BINARY_PREFIXES[power];
}

/** As C's `%g` prints it. */
export const formatNumber = (value: number): string => String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));

export const signed = (value: number): string => (value < 0 ? String(value) : `+${value}`);

export const formatRectangle = ({ width, height, x, y }: Rectangle): string =>
  `${width}x${height}${signed(x)}${signed(y)}`;

export const formatUserTime = ({ user }: Times): string => `${user.toFixed(USER_DECIMALS)}u`;

export function formatElapsed({ elapsed }: Times): string {
  return `${Math.floor(elapsed / SECONDS_PER_MINUTE)}m:${(elapsed % SECONDS_PER_MINUTE).toFixed(ELAPSED_DECIMALS)}s`;
}

/** A page of unknown size is the image's own, but one that has been removed is all zeros. */
export function pageOf({ width, height, metadata: { page } }: Image): Rectangle {
  if (!page) return { width, height, x: 0, y: 0 };
  if (!page.width && !page.height && !page.x && !page.y) return page;
  return { ...page, width: page.width || width, height: page.height || height };
}

/** The size of the colormap that GraphicsMagick would hold, where grey images have one too. */
export function colormapSize({ palette, layout, depth }: Image): number | undefined {
  if (palette) return palette.length / PALETTE_ENTRY_LENGTH;
  return layout.model === "gray" && !layout.alpha && depth <= DEEPEST_COLORMAP ? 2 ** depth : undefined;
}

export const classOf = (image: Image): string => (colormapSize(image) === undefined ? "DirectClass" : "PseudoClass");

export function compressionOf({ metadata: { compression } }: Image): string {
  return compression === undefined || compression === "None" ? "No" : compression;
}

/** The attribute with this name, in any letter case. */
export function attributeOf({ metadata }: Image, name: string): string | undefined {
  const wanted = name.toLowerCase();
  return metadata.attributes.get(name) ?? [...metadata.attributes].find(([key]) => key.toLowerCase() === wanted)?.[1];
}
