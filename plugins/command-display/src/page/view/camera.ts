import type { Point, Rectangle, Size } from "@pixelwright/core";
import { clamp } from "../dom.js";

const LARGEST_SCALE = 128;
/** A picture is never zoomed out to fewer screen pixels than this on its longer side. */
const SMALLEST_SIDE = 16;
const MARGIN = 16;

/** Which part of a picture a window shows, and how large. */
export class Camera {
  readonly picture: Size;
  readonly window: Size;
  /** CSS pixels for each pixel of the picture. */
  readonly scale: number;
  readonly centre: Point;
  /** Whether the scale follows the window. */
  readonly isFitted: boolean;

  constructor(picture: Size, window: Size, scale?: number, centre?: Point) {
    this.picture = picture;
    this.window = window;
    this.isFitted = scale === undefined;
    const smallest = Math.min(1, SMALLEST_SIDE / Math.max(picture.width, picture.height));
    const fits = (side: keyof Size): number => (window[side] - 2 * MARGIN) / picture[side];
    this.scale = clamp(scale ?? Math.min(1, fits("width"), fits("height")), smallest, LARGEST_SCALE);
    this.centre = { x: this.#confine(centre?.x, "width"), y: this.#confine(centre?.y, "height") };
  }

  /** The same view of another picture, or in another window. */
  reframed(picture: Size, window: Size = this.window): Camera {
    return new Camera(picture, window, this.isFitted ? undefined : this.scale, this.centre);
  }

  /** Keeps what lies under `anchor`, a point of the window, where it is. */
  zoomed(wanted: number, anchor: Point = { x: this.window.width / 2, y: this.window.height / 2 }): Camera {
    const moved = new Camera(this.picture, this.window, wanted, this.centre);
    const shrink = this.scale / moved.scale;
    const held = this.toPicture(anchor);
    const centre = { x: held.x + (this.centre.x - held.x) * shrink, y: held.y + (this.centre.y - held.y) * shrink };
    return new Camera(this.picture, this.window, moved.scale, centre);
  }

  panned(right: number, down: number): Camera {
    const centre = { x: this.centre.x + right / this.scale, y: this.centre.y + down / this.scale };
    return this.isFitted ? this : new Camera(this.picture, this.window, this.scale, centre);
  }

  overflows(side: keyof Size): boolean {
    return this.picture[side] * this.scale > this.window[side];
  }

  toWindow({ x, y }: Point): Point {
    const { centre, scale, window } = this;
    return { x: (x - centre.x) * scale + window.width / 2, y: (y - centre.y) * scale + window.height / 2 };
  }

  toPicture({ x, y }: Point): Point {
    const { centre, scale, window } = this;
    return { x: (x - window.width / 2) / scale + centre.x, y: (y - window.height / 2) / scale + centre.y };
  }

  areaInWindow(area: Rectangle): Rectangle {
    return { ...this.toWindow(area), width: area.width * this.scale, height: area.height * this.scale };
  }

  #confine(wanted: number | undefined, side: keyof Size): number {
    if (wanted === undefined || !this.overflows(side)) return this.picture[side] / 2;
    const reach = (this.window[side] / 2 - MARGIN) / this.scale;
    return clamp(wanted, reach, this.picture[side] - reach);
  }
}
