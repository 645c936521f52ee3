// Where everything goes on a page. The distances are GraphicsMagick's, so that scripts that cut a sheet up keep working.
import type { Gravity, Point, Rectangle, Size } from "@pixelwright/core";
import { applyGravity } from "@pixelwright/pixels";
import type { Style } from "./style.js";

/** A tile's share of the page. */
export interface Place {
  /** With margins, label and shadow. */
  readonly cell: Rectangle;
  /** The room for the image with its frame or border. */
  readonly slot: Rectangle;
}

export interface PagePlan {
  readonly columns: number;
  /** The room for an image, unless the page is packed. */
  readonly tile: Size;
  readonly titleHeight: number;
  readonly labelHeight: number;
}

export interface PageLayout extends Size {
  readonly places: readonly Place[];
  /** The first cell of an even grid of the tiles. */
  readonly grid: Rectangle;
}

export const SHADOW_OFFSET = 4;

export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

export function inGroupsOf<Item>(length: number, items: readonly Item[]): Item[][] {
  const count = Math.ceil(items.length / length);
  return Array.from({ length: count }, (_, index) => items.slice(index * length, (index + 1) * length));
}

export function layOut(images: readonly Size[], plan: PagePlan, style: Style): PageLayout {
  const places: Place[] = [];
  let y = plan.titleHeight;
  for (const row of inGroupsOf(plan.columns, images)) {
    let x = 0;
    let tallest = 0;
    let rowHeight = 0;
    for (const { width, height } of row) {
      // A packed image is aligned with the tallest one before it, and not with those after.
      tallest = Math.max(tallest, height);
      const place = placeAt({ x, y }, style.packed ? { width, height: tallest } : plan.tile, plan, style);
      places.push(place);
      x += place.cell.width;
      rowHeight = place.cell.height;
    }
    y += rowHeight;
  }
  const width = largest(places.map(({ cell }) => cell.x + cell.width));
  return { width, height: y, places, grid: placeAt({ x: 0, y: plan.titleHeight }, plan.tile, plan, style).cell };
}

function placeAt({ x, y }: Point, tile: Size, { labelHeight }: PagePlan, { margin, edge, shadow }: Style): Place {
  const slot = { x: x + margin.x, y: y + margin.y, width: tile.width + 2 * edge, height: tile.height + 2 * edge };
  const below = labelHeight + (shadow ? SHADOW_OFFSET : 0);
  return { slot, cell: { x, y, width: slot.width + 2 * margin.x, height: slot.height + 2 * margin.y + below } };
}

/** Where an image lies in a larger area. */
export function align(area: Rectangle, { width, height }: Size, gravity: Gravity): Point {
  const { x, y } = applyGravity(area, { x: 0, y: 0, width, height }, gravity);
  return { x: area.x + x, y: area.y + y };
}
