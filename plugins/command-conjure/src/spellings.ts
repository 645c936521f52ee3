// Where the language's own elements differ from the operations that do their work.
import type { Geometry, Size } from "@pixelwright/core";

export interface Spelling {
  /** The operation, when its name is not the element's. */
  readonly operation?: string;
  /** The parameter that each attribute stands for. */
  readonly renames?: Readonly<Record<string, string>>;
  /** The parameters that an element may leave out, though the operation needs them. */
  readonly defaults?: Readonly<Record<string, string>>;
  /** What `width`, `height`, `x` and `y` are laid over when the element has no `geometry`. */
  geometry?(image: Size): Geometry;
  /** What even a `geometry` is laid over. */
  readonly implied?: Geometry;
}

const exactSize = ({ width, height }: Size): Geometry => ({ width, height, exact: true });

export const SPELLINGS: Readonly<Record<string, Spelling>> = {
  border: { renames: { fill: "color" }, geometry: () => ({ width: 6, height: 6 }) },
  chop: { geometry: () => ({ width: 0, height: 0, x: 0, y: 0 }) },
  // With no offset, the operation would cut the image into tiles.
  crop: { geometry: ({ width, height }) => ({ width, height }), implied: { x: 0, y: 0 } },
  frame: {
    renames: { fill: "color", outer: "x", inner: "y" },
    geometry: () => ({ width: 25, height: 25, x: 6, y: 6 }),
  },
  gamma: { renames: { red: "gamma" }, defaults: { gamma: "1" } },
  implode: { defaults: { amount: "0" } },
  medianfilter: { operation: "median" },
  oilpaint: { operation: "paint" },
  resize: { renames: { blur: "support" }, geometry: exactSize },
  roll: { renames: { geometry: "offset" }, geometry: () => ({ x: 0, y: 0 }) },
  rotate: { defaults: { degrees: "0" } },
  sample: { geometry: exactSize },
  scale: { geometry: exactSize },
  shave: { geometry: () => ({ width: 0, height: 0 }) },
  swirl: { defaults: { degrees: "0" } },
  threshold: { renames: { threshold: "level" }, defaults: { level: "0" } },
};
