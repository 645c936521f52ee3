import { type Coder, definePlugin, Lists, provide } from "@pixelwright/core";
import { TextMeasurer } from "@pixelwright/pixels";
import { annotate } from "./operations/annotate.js";
import { draw } from "./operations/draw.js";
import { floodFill } from "./operations/flood-fill.js";
import { drawBezier, drawEllipse, drawLine, drawPath, drawPolygon, drawRectangle } from "./operations/shapes.js";
import { encoding, literalLabel, render, stroke, strokeWidth, texture, tile, undercolor } from "./settings.js";

export type { TextMetrics } from "@pixelwright/pixels";
export { measureText, type TextOptions } from "./measure-text.js";

function load(format: string): Promise<{ readonly default: Coder }> {
  if (format === "LABEL" || format === "CAPTION") return import("./coders/label.js");
  if (format === "TEXT") return import("./coders/text.js");
  if (format === "MVG") return import("./coders/mvg.js");
  return import("./coders/specimen.js");
}

export default definePlugin({
  name: "draw",
  summary: "Draw shapes and text.",
  operations: { annotate, draw, drawBezier, drawEllipse, drawLine, drawPath, drawPolygon, drawRectangle, floodFill },
  settings: [encoding, literalLabel, render, stroke, strokeWidth, texture, tile, undercolor],
  formats: [
    { name: "CAPTION", description: "Picture of a text, with its lines broken to fit -size", read: "name" },
    { name: "LABEL", description: "Picture of a text", read: "name" },
    { name: "MVG", description: "Magick Vector Graphics", read: true },
    { name: "TEXT", description: "Plain text, set on pages", read: true, frames: "many" },
    {
      name: "TTF",
      description: "Specimen of a TrueType or OpenType font",
      aliases: ["OTF", "TTC"],
      read: true,
      magic: [{ bytes: "\0\x01\0\0\0" }, { bytes: "OTTO\0" }, { bytes: "ttcf\0" }],
      bySuffix: "fallback",
    },
    {
      name: "PFA",
      description: "Specimen of a PostScript Type 1 font (ASCII)",
      read: true,
      magic: [{ bytes: "%!PS-AdobeFont-1." }, { bytes: "%!FontType1-1." }],
      bySuffix: "fallback",
    },
    {
      name: "PFB",
      description: "Specimen of a PostScript Type 1 font (binary)",
      read: true,
      magic: [{ bytes: "\x80\x01", and: { bytes: "%!", offset: 6 } }],
    },
  ],
  load,
  provides: [
    provide(TextMeasurer, async () => (await import("./text/measure.js")).measure),
    provide(Lists, async () => (await import("./fonts/list.js")).listFonts, { name: "type", summary: "Fonts." }),
  ],
});
