import type { Context, Point } from "@pixelwright/core";
import type { TextMetrics } from "@pixelwright/pixels";
import type { Style } from "../drawing/style.js";
import type { Face, Glyph } from "../fonts/face.js";
import { findFace } from "../fonts/find.js";
import { keepsSize } from "../geometry/matrix.js";
import type { Path } from "../geometry/path.js";
import { usesFontCodes } from "./template.js";

/** One line of glyphs, in pixels from the start of its baseline. */
export interface Line {
  readonly width: number;
  readonly glyphs: readonly (Point & { readonly glyph: Glyph })[];
}

const TAB_COLUMNS = 8;
/** Below this many pixels to the em, whole-pixel advances would distort words more than they sharpen them. */
const SMALLEST_FITTED = 5;

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

export function withoutTabs(line: string): string {
  const [first, ...columns] = line.split("\t");
  return columns.reduce((text, next) => text + " ".repeat(TAB_COLUMNS - (text.length % TAB_COLUMNS)) + next, first);
}

/** A face at a size. Unless the text is to be scaled, its measures are whole pixels, as FreeType's are. */
export class Typesetter {
  readonly face: Face;
  /** Pixels in one of the face's units. */
  readonly scale: Point;
  readonly ascent: number;
  readonly descent: number;
  readonly lineHeight: number;
  readonly maxAdvance: number;
  readonly isFitted: boolean;
  readonly #usesFontCodes: boolean;

  constructor(face: Face, { pointSize, pointScale, matrix, encoding }: Style) {
    const pointsInUnit = pointSize / face.unitsPerEm;
    this.face = face;
    this.scale = { x: pointsInUnit * pointScale.x, y: pointsInUnit * pointScale.y };
    this.isFitted = keepsSize(matrix) && pointSize * pointScale.y >= SMALLEST_FITTED;
    const roundUp = this.isFitted ? Math.ceil : Number;
    this.ascent = roundUp(face.ascent * this.scale.y);
    this.descent = roundUp(face.descent * this.scale.y);
    this.lineHeight = this.ascent + this.descent;
    this.maxAdvance = this.#across(face.maxAdvance);
    this.#usesFontCodes = usesFontCodes(encoding);
  }

  static async of(style: Style, context: Context): Promise<Typesetter> {
    return new Typesetter(await findFace(style.font, context), style);
  }

  async set(text: string): Promise<Line> {
    const printable = withoutTabs(text).replace(/\p{Cc}/gu, "");
    let width = 0;
    const glyphs = (await this.face.shape(printable, this.#usesFontCodes)).map((glyph) => {
      const placed = { glyph, x: width + glyph.offset.x * this.scale.x, y: -glyph.offset.y * this.scale.y };
      width += this.#across(glyph.advance) + this.#across(glyph.kerning);
      return placed;
    });
    return { width, glyphs };
  }

  async measure(text: string): Promise<TextMetrics> {
    const { ascent, descent, lineHeight, maxAdvance } = this;
    const lines = linesOf(text);
    let width = 0;
    for (const line of lines) width = Math.max(width, (await this.set(line)).width);
    return { width, height: lines.length * lineHeight, ascent, descent, lineHeight, maxAdvance };
  }

  trace(path: Path, { glyphs }: Line, start: Point): void {
    const { scale } = this;
    for (const { glyph, x, y } of glyphs) {
      const place = (point: Point): Point => ({
        x: start.x + x + point.x * scale.x,
        y: start.y + y - point.y * scale.y,
      });
      for (const [first, ...segments] of glyph.outline()) {
        path.moveTo(place(first[0]));
        for (const controls of segments) path.curveTo(controls.map(place));
        path.close();
      }
    }
  }

  #across(units: number): number {
    return this.isFitted ? Math.round(units * this.scale.x) : units * this.scale.x;
  }
}
