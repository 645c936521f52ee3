// Paths among Photoshop's image resources: "Path resource format" in the Photoshop File Formats Specification.
import { ByteReader, type Point } from "@pixelwright/core";
import { parsePhotoshopResources } from "@pixelwright/pixels";

/** In fractions of the image's width and height. */
export interface Knot {
  readonly before: Point;
  readonly anchor: Point;
  readonly after: Point;
}

export interface Path {
  readonly name: string;
  readonly subpaths: readonly (readonly Knot[])[];
}

const FIRST_PATH_ID = 2000;
const LAST_PATH_ID = 2997;
const RECORD_BYTES = 26;
/** The selectors of the records that begin a closed and an open subpath. */
const SUBPATH_STARTS = [0, 3];
/** The selectors of linked and unlinked knots, in closed and open subpaths. */
const KNOTS = [1, 2, 4, 5];
/** Coordinates have 8 bits before the binary point and 24 after. */
const FIXED_ONE = 2 ** 24;

export function readPaths(profile: Uint8Array): Path[] {
  return parsePhotoshopResources(profile)
    .filter(({ id }) => id >= FIRST_PATH_ID && id <= LAST_PATH_ID)
    .map(({ name, value }) => ({ name, subpaths: readSubpaths(value) }));
}

function readSubpaths(data: Uint8Array): Knot[][] {
  const subpaths: Knot[][] = [];
  const reader = new ByteReader(data);
  const point = (): Point => {
    const y = reader.i32() / FIXED_ONE;
    return { x: reader.i32() / FIXED_ONE, y };
  };
  for (let at = 0; at + RECORD_BYTES <= data.length; at += RECORD_BYTES) {
    const selector = reader.seek(at).u16();
    if (SUBPATH_STARTS.includes(selector)) subpaths.push([]);
    else if (KNOTS.includes(selector)) subpaths.at(-1)?.push({ before: point(), anchor: point(), after: point() });
  }
  return subpaths;
}
