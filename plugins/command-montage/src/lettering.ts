import type { Context, Point } from "@pixelwright/core";
import { type Layer, solid, TextMeasurer } from "@pixelwright/pixels";
import type { MontageValues } from "./parameters.js";

export interface Lettering {
  readonly ascent: number;
  readonly lineHeight: number;
  /** A layer for each line. `anchor` is the middle of the first baseline. */
  centred(lines: readonly string[], anchor: Point): Promise<Layer[]>;
}

const NO_LETTERING: Lettering = { ascent: 0, lineHeight: 0, centred: async () => [] };

export const linesOf = (text: string | undefined): string[] => (text ? text.trimEnd().split(/\r?\n/) : []);

/** A page without text needs no font, and no plugin that draws text. */
export async function letteringFor(hasText: boolean, values: MontageValues, outer: Context): Promise<Lettering> {
  if (!hasText) return NO_LETTERING;
  const { fill, font, pointsize } = values;
  const context = outer.with({ font, pointsize, affine: undefined });
  const measure = await context.use(TextMeasurer);
  const metrics = await measure("", context);
  const ascent = Math.round(metrics.ascent);
  const lineHeight = ascent + Math.round(metrics.descent);
  // Accents, slanted letters and strokes reach beyond a line's own box.
  const overhang = Math.ceil(lineHeight / 2);

  // Each line is drawn on a strip of its own, so that the page can still be made a row at a time.
  const stripOf = async (text: string, middle: number, baseline: number): Promise<Layer> => {
    const { width } = await measure(text, context);
    const size = { width: Math.ceil(width) + 2 * overhang + 1, height: lineHeight + 2 * overhang + 1 };
    const origin = { x: overhang, y: overhang + ascent };
    const strip = solid(size, { ...fill, alpha: 0 });
    const [image] = await context.operate("annotate", strip, {
      ...origin,
      text,
      fill: { ...fill },
      gravity: "NorthWest",
    });
    return { image, x: Math.floor(middle - width / 2) - origin.x, y: baseline - origin.y };
  };
  return {
    ascent,
    lineHeight,
    async centred(lines, { x, y }) {
      const layers: Layer[] = [];
      for (const [index, line] of lines.entries()) layers.push(await stripOf(line, x, y + index * lineHeight));
      return layers;
    },
  };
}
