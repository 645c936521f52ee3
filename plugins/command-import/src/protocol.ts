// The parts of the X Window System protocol that capture needs, under the names that the `x11` package gives them.
import type { Size } from "@pixelwright/core";

export const NONE = 0;
export const CURRENT_TIME = 0;
export const VIEWABLE = 2;

export interface Visual {
  readonly class: number;
  readonly map_ent: number;
  readonly red_mask: number;
  readonly green_mask: number;
  readonly blue_mask: number;
}

export interface Screen {
  readonly root: number;
  readonly white_pixel: number;
  readonly black_pixel: number;
  /** Visuals by depth, and then by id. */
  readonly depths: Readonly<Record<number, Readonly<Record<number, Visual>>>>;
}

export interface PixmapFormat {
  readonly bits_per_pixel: number;
  readonly scanline_pad: number;
}

export interface Setup {
  readonly screen: readonly Screen[];
  /** By depth. */
  readonly format: Readonly<Record<number, PixmapFormat>>;
  /** 1 when the most significant byte comes first. */
  readonly image_byte_order: number;
}

export interface Rgb {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
}

export interface PointerEvent {
  readonly name: string;
  /** The child of the root under the pointer. */
  readonly child: number;
  readonly rootx: number;
  readonly rooty: number;
}

/** The requests that have a reply. */
export interface Queries {
  GetGeometry(window: number): Size & { borderWidth: number };
  GetImage(
    format: number,
    window: number,
    ...area: [x: number, y: number, width: number, height: number, planes: number]
  ): { depth: number; visualId: number; data: Uint8Array };
  GetProperty(
    remove: 0,
    window: number,
    ...part: [name: number, type: number, offset: number, words: number]
  ): { type: number; data: Buffer };
  GetWindowAttributes(window: number): { visual: number; colormap: number; mapState: number; klass: number };
  GrabPointer(
    window: number,
    ...how: [owner: 0, events: number, pointer: number, keyboard: number, within: number, cursor: number, time: number]
  ): number;
  InternAtom(onlyIfExists: boolean, name: string): number;
  QueryColors(colormap: number, pixels: readonly number[]): Rgb[];
  QueryTree(window: number): { parent: number; children: number[] };
  TranslateCoordinates(from: number, to: number, x: number, y: number): { destX: number; destY: number };
}

export interface Client {
  readonly screenNum: number | string;
  atoms: Record<string, number>;
  readonly stream?: { destroy(): void };
  on(event: "event", listener: (event: PointerEvent) => void): void;
  on(event: "connect" | "error" | "end", listener: (error?: Error) => void): void;
  AllocID(): number;
  Bell(percent: number): void;
  CreateGC(id: number, window: number, values: Readonly<Record<string, number>>): void;
  CreateGlyphCursor(id: number, font: number, maskFont: number, glyph: number, mask: number, ...colors: object[]): void;
  OpenFont(id: number, name: string): void;
  PolyRectangle(window: number, gc: number, rectangles: readonly number[]): void;
  UngrabPointer(time: number): void;
}
