// How large a drawing is, and how it is made to fill exactly the pixels that are wanted.
import { type Context, type Size, settings } from "@pixelwright/core";
import { fitSize, POINTS_PER_INCH, renderingDensity } from "@pixelwright/pixels";
import { attributesOf, changeAttributes, NAMESPACE, withDefaults } from "./markup.js";
import { PIXELS_PER_INCH } from "./resvg.js";

const SIDES = ["width", "height"];
const UNITS_PER_INCH: Readonly<Record<string, number>> = { in: 1, cm: 2.54, mm: 25.4, pt: 72, pc: 6 };

function inchesOf(length = ""): number | undefined {
  const [, number, unit] = /^\s*([\d.]+)(in|cm|mm|pt|pc)\s*$/.exec(length) ?? [];
  return Number(number) / UNITS_PER_INCH[unit] || undefined;
}

function pixelsOf(length = ""): number | undefined {
  const inches = inchesOf(length);
  return inches ? inches * PIXELS_PER_INCH : Number(/^\s*([\d.]+)(?:px)?\s*$/.exec(length)?.[1]) || undefined;
}

/**
 * In CSS pixels. resvg's own measure serves only for the rarer units: it is rounded to whole pixels, and takes a side
 * that is left out from the view box as it is, where browsers keep the proportions.
 */
export function naturalSize(root: string, measured: Size): Size {
  const attributes = attributesOf(root);
  const [, , boxWidth, boxHeight] = (attributes.get("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] = SIDES.map((side) => pixelsOf(attributes.get(side)));
  const [hasWidth, hasHeight] = SIDES.map((side) => attributes.has(side));
  if (boxWidth > 0 && boxHeight > 0) {
    if (width && !hasHeight) return { width, height: (width * boxHeight) / boxWidth };
    if (height && !hasWidth) return { width: (height * boxWidth) / boxHeight, height };
    if (!hasWidth && !hasHeight) return { width: boxWidth, height: boxHeight };
  }
  return { width: width ?? measured.width, height: height ?? measured.height };
}

/** A length in inches or the like gets `-density` pixels for each inch. Any other counts as points. */
export function sizeFor(natural: Size, root: string, context: Context): Size {
  const box = context.setting(settings.size);
  const density = renderingDensity(context);
  const isPhysical = SIDES.some((side) => inchesOf(attributesOf(root).get(side)));
  const unitsPerInch = isPhysical ? PIXELS_PER_INCH : POINTS_PER_INCH;
  const { width, height } = box
    ? fitSize(natural, box)
    : { width: (natural.width * density.x) / unitsPerInch, height: (natural.height * density.y) / unitsPerInch };
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

/** resvg would scale both sides alike and round as it pleases, so the drawing goes inside one of the exact size. */
export function stretched(root: string, content: string, natural: Size, { width, height }: Size): string {
  const sides: Record<string, string> = { width: String(natural.width), height: String(natural.height) };
  const restated = changeAttributes(root, (name) => (SIDES.includes(name) ? sides[name] : undefined));
  const drawing = withDefaults(restated, sides) + content;
  if (width === natural.width && height === natural.height) return drawing;
  const view = `viewBox="0 0 ${natural.width} ${natural.height}" preserveAspectRatio="none"`;
  return `<svg xmlns="${NAMESPACE}" width="${width}" height="${height}" ${view}>${drawing}</svg>`;
}
