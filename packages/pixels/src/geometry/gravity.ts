import type { Gravity, Rectangle, Size } from "@pixelwright/core";

/** Where `region` lies on `canvas` when its offset is measured from the side that `gravity` names. */
export function applyGravity(canvas: Size, region: Rectangle, gravity: Gravity): Rectangle {
  // Halving each side separately puts an odd pixel where GraphicsMagick puts it.
  const centred = (outer: number, inner: number): number => Math.floor(outer / 2) - Math.floor(inner / 2);
  let { x, y } = region;
  if (gravity.endsWith("East")) x = canvas.width - region.width - x;
  else if (["North", "Center", "South"].includes(gravity)) x += centred(canvas.width, region.width);
  if (gravity.startsWith("South")) y = canvas.height - region.height - y;
  else if (["West", "Center", "East"].includes(gravity)) y += centred(canvas.height, region.height);
  return { ...region, x, y };
}
