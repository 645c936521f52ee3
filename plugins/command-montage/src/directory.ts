// A page remembers which file lies where, in the attributes that MIFF has for it.
import { type Image, parseGeometry, type Rectangle } from "@pixelwright/core";
import { intersect, wholeOf } from "@pixelwright/pixels";
import type { PageLayout } from "./layout.js";

/** The first cell of the grid. */
const GRID = "montage";
/** A name on each line, and an empty line for an empty tile. */
const NAMES = "directory";
/** Every cell, for a page that is no even grid. */
const CELLS = "montage:cells";

export interface DirectoryEntry {
  readonly name: string;
  readonly area: Rectangle;
}

/** `null:` leaves its tile empty. */
export const isBlank = ({ metadata }: Image): boolean => metadata.origin?.format === "NULL";

const spell = ({ width, height, x, y }: Rectangle): string => `${width}x${height}+${x}+${y}`;

function toRectangle(text: string): Rectangle {
  const { x = 0, y = 0, width = 0, height = 0 } = parseGeometry(text) ?? {};
  return { x, y, width, height };
}

export function directoryAttributes(images: readonly Image[], { grid, places }: PageLayout): Map<string, string> {
  const names = images.map((image) => (isBlank(image) ? "" : (image.metadata.origin?.name ?? "")));
  const attributes = new Map([
    [GRID, spell(grid)],
    [NAMES, names.map((name) => `${name.replaceAll("\n", " ")}\n`).join("")],
  ]);
  const isEven = places.every(({ cell }) => cell.width === grid.width && cell.height === grid.height);
  if (!isEven) attributes.set(CELLS, places.map(({ cell }) => spell(cell)).join(" "));
  return attributes;
}

export function withoutDirectory(image: Image): Image {
  const others = [...image.metadata.attributes].filter(([name]) => ![GRID, NAMES, CELLS].includes(name));
  return image.withMetadata({ attributes: new Map(others) });
}

/** The files on a page. Any other image is one tile, of its own file. */
export function directoryOf(image: Image): DirectoryEntry[] {
  const { attributes, origin } = image.metadata;
  const whole = wholeOf(image);
  const grid = toRectangle(attributes.get(GRID) ?? spell(whole));
  const cells = attributes.get(CELLS)?.split(" ").map(toRectangle);
  const columns = Math.max(1, Math.floor((image.width - grid.x) / grid.width));
  const cellAt = (index: number): Rectangle => ({
    ...grid,
    x: grid.x + (index % columns) * grid.width,
    y: grid.y + Math.floor(index / columns) * grid.height,
  });
  return (attributes.get(NAMES)?.split("\n") ?? [origin?.name ?? ""]).flatMap((name, index) => {
    const area = intersect(cells?.[index] ?? cellAt(index), whole);
    return name && area ? [{ name, area }] : [];
  });
}
