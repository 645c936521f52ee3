import type { Rectangle, Size } from "@pixelwright/core";

export type Side = "top" | "left" | "right" | "bottom";

/** The columns from `start` up to `end`, which belong to one side of a bevel. */
export interface Facet {
  readonly side: Side;
  readonly start: number;
  readonly end: number;
}

/**
 * The parts of row `y` that a bevel just inside `box` covers. Its sides meet in mitres at 45 degrees, and the lower two
 * start `lowerInset` pixels in from the corners.
 */
export function facetsOf(box: Rectangle, bevel: Size, y: number, lowerInset = 0): Facet[] {
  const fromTop = y - box.y;
  const fromBottom = box.height - 1 - fromTop;
  if (fromTop < 0 || fromBottom < 0) return [];
  const across = (reach: number, middle?: Side): Facet[] => {
    const start = box.x + Math.min(reach, Math.floor(box.width / 2));
    const end = box.x + box.width - (start - box.x);
    const sides: Facet[] = [
      { side: "left", start: box.x, end: start },
      { side: "right", start: end, end: box.x + box.width },
    ];
    return middle ? [...sides, { side: middle, start, end }] : sides;
  };
  if (fromTop < bevel.height) return across(fromTop, "top");
  return fromBottom < bevel.height ? across(fromBottom + lowerInset, "bottom") : across(bevel.width);
}
