// GDI's device context: what records change, and what they draw on.
import type { ByteReader, Point, Rectangle } from "@pixelwright/core";
import type { Layer } from "./render.js";
import { type Rgb, spanning } from "./values.js";

export interface Pen {
  readonly style: number;
  readonly width: number;
  readonly color: Rgb;
}

export interface Brush {
  /** With none, nothing is filled. */
  readonly color?: Rgb;
  readonly hatch?: number;
}

export interface Font {
  readonly height: number;
  /** Anticlockwise. */
  readonly degrees: number;
  readonly weight: number;
  readonly italic: boolean;
  readonly decoration: "none" | "underline" | "line-through";
  readonly characterSet: number;
  readonly family: string;
}

export interface State {
  /** The area in the metafile's units that the picture shows. A negative side turns its axis around. */
  readonly window: Rectangle;
  readonly position: Point;
  readonly pen: Pen;
  readonly brush: Brush;
  readonly font: Font;
  readonly textColor: Rgb;
  readonly textAlignment: number;
  readonly backgroundColor: Rgb;
  readonly hasBackground: boolean;
  readonly fillRule: "evenodd" | "nonzero";
  readonly mix: number;
  /** In pixels. */
  readonly clip: Rectangle | undefined;
}

/** Acts on the data of each kind of record, by its number. */
export type Handlers = Readonly<Record<number, (device: Device, data: ByteReader) => void>>;

export const BLACK: Rgb = [0, 0, 0];
export const WHITE: Rgb = [255, 255, 255];
/** Some of the ways in which a pen or a brush mixes with what is under it. */
export const MIX = { black: 1, nothing: 11, copy: 13, white: 16 } as const;

const INITIAL: Omit<State, "window"> = {
  position: { x: 0, y: 0 },
  pen: { style: 0, width: 0, color: BLACK },
  brush: { color: WHITE },
  font: { height: 0, degrees: 0, weight: 0, italic: false, decoration: "none", characterSet: 0, family: "" },
  textColor: BLACK,
  textAlignment: 0,
  backgroundColor: WHITE,
  hasBackground: true,
  fillRule: "evenodd",
  mix: MIX.copy,
  clip: undefined,
};

export class Device {
  state: State;
  readonly saved: State[] = [];
  /** Pens, brushes and fonts, each as the change that selecting it makes. A deleted one leaves a gap. */
  readonly objects: (Partial<State> | undefined)[] = [];
  readonly layers: Layer[] = [];
  /** The features that the file uses and that cannot be drawn. */
  readonly omissions = new Set<string>();
  /** The corners of all that has been drawn with no clipping, in pixels. */
  readonly reach = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  /** The pixels that the window is laid on. */
  readonly #viewport: Rectangle;

  constructor(window: Rectangle, viewport: Rectangle) {
    this.state = { ...INITIAL, window };
    this.#viewport = viewport;
  }

  change(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
  }

  /** Pixels in one of the metafile's units. */
  get scale(): Point {
    const { width, height } = this.state.window;
    return { x: this.#viewport.width / width, y: this.#viewport.height / height };
  }

  toPixels({ x, y }: Point): Point {
    const { scale, state } = this;
    return {
      x: this.#viewport.x + (x - state.window.x) * scale.x,
      y: this.#viewport.y + (y - state.window.y) * scale.y,
    };
  }

  /** Notes that something is drawn at a pixel, and returns it. */
  touch(pixel: Point): Point {
    if (this.state.clip) return pixel;
    const { reach } = this;
    reach.left = Math.min(reach.left, pixel.x);
    reach.top = Math.min(reach.top, pixel.y);
    reach.right = Math.max(reach.right, pixel.x);
    reach.bottom = Math.max(reach.bottom, pixel.y);
    return pixel;
  }

  touchArea(area: Rectangle): Rectangle {
    this.touch(area);
    this.touch({ x: area.x + area.width, y: area.y + area.height });
    return area;
  }

  areaInPixels({ x, y, width, height }: Rectangle): Rectangle {
    return spanning(this.toPixels({ x, y }), this.toPixels({ x: x + width, y: y + height }));
  }

  /** Adds MVG statements in a graphic context of their own. */
  draw(statements: readonly string[]): void {
    const block = `push graphic-context ${statements.join(" ")} pop graphic-context`;
    const last = this.layers.at(-1);
    if (Array.isArray(last)) last.push(block);
    else this.layers.push([block]);
  }
}
