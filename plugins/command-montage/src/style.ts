import { type Geometry, type Gravity, type Point, type Size, usage } from "@pixelwright/core";
import type { MontageValues } from "./parameters.js";

export interface Frame extends Size {
  readonly outer: number;
  readonly inner: number;
}

/** What the mode and the other parameters come to. */
export interface Style {
  /** What the images are fitted to. It may have no size. */
  readonly box: Geometry;
  readonly margin: Point;
  /** Whether each tile is only as large as its image. */
  readonly packed: boolean;
  readonly frame: Frame | undefined;
  /** The room on each side of a tile for its frame or border. */
  readonly edge: number;
  readonly shadow: boolean;
  readonly gravity: Gravity;
}

const DEFAULT_GEOMETRY: Geometry = { width: 120, height: 120, x: 4, y: 3, onlyShrink: true };
const DEFAULT_FRAME: Geometry = { width: 15, height: 15, x: 3, y: 3 };
const BEVEL_SHARE = 1 / 4;

export const hasSize = ({ width, height }: Geometry): boolean => Boolean(width || height);

export function styleOf(values: MontageValues): Style {
  const { mode, gravity } = values;
  const { x = 0, y = 0, ...box } = values.geometry ?? (mode === "Concatenate" ? {} : DEFAULT_GEOMETRY);
  const margin = { x: Math.round(x), y: Math.round(y) };
  const frame = frameOf(values.frame ?? (mode === "Frame" ? DEFAULT_FRAME : {}));
  return {
    box: { ...box, width: box.width || undefined, height: box.height || undefined },
    margin,
    packed: mode === "Concatenate" || !(hasSize(box) || margin.x || margin.y),
    frame,
    edge: frame ? Math.max(frame.width, frame.height) : values.borderWidth,
    shadow: values.shadow ?? mode === "Frame",
    gravity,
  };
}

function frameOf(geometry: Geometry): Frame | undefined {
  const width = Math.round(geometry.width ?? geometry.height ?? 0);
  const height = Math.round(geometry.height ?? width);
  if (width === 0 && height === 0) return undefined;
  const room = Math.min(width, height);
  const outer = Math.round(geometry.x ?? Math.min(room, Math.floor(width * BEVEL_SHARE) + 1));
  const inner = Math.round(geometry.y ?? Math.max(0, Math.min(outer, room - outer)));
  if (outer + inner > room) {
    throw usage(`-frame: expected bevels that fit in a frame of ${width}x${height}, found ${outer} and ${inner}`);
  }
  return { width, height, outer, inner };
}
