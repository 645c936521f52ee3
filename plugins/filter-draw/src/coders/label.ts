// LABEL is a picture of a text, and CAPTION one whose lines are broken to fit a width.
import {
  type ByteSource,
  type Coder,
  type Context,
  Escapes,
  type Image,
  type Size,
  settings,
  usage,
} from "@pixelwright/core";
import { type Style, styleOf } from "../drawing/style.js";
import { literalLabel } from "../settings.js";
import { anchorOf, drawLines } from "../text/draw-text.js";
import { expanderFor } from "../text/template.js";
import { linesOf, Typesetter } from "../text/typesetter.js";
import { largestThat, wrapText } from "../text/wrap.js";
import { blankSheet, writtenSheet } from "./sheet.js";

/** As in GraphicsMagick, the margin on each side is this share of the font's widest advance. */
const MARGIN_SHARE = 0.25;
const LARGEST_POINT_SIZE = 2 ** 20;

const marginOf = ({ maxAdvance }: Typesetter): number => maxAdvance * MARGIN_SHARE;

/** Only the command line has escapes. In the library the text is always taken as it is. */
async function textOf(source: ByteSource, { encoding }: Style, context: Context): Promise<string> {
  const given = await source.text();
  if (context.setting(literalLabel) || !(await context.find(Escapes))) return given;
  return expanderFor(blankSheet({ width: 1, height: 1 }, context), context)(given, encoding);
}

async function sizeOf(text: string, setter: Typesetter): Promise<Size> {
  const { width, height } = await setter.measure(text);
  return { width: Math.round(width + 2 * marginOf(setter)), height };
}

function sheetOf(lines: readonly string[], size: Size, style: Style, setter: Typesetter, context: Context): Image {
  const anchor = anchorOf(style.gravity);
  const margin = marginOf(setter);
  const start = {
    x: margin + anchor.x * (size.width - 2 * margin),
    y: setter.ascent + anchor.y * (size.height - lines.length * setter.lineHeight),
  };
  return writtenSheet(size, context, (canvas) =>
    drawLines(canvas, { ...style, alignment: anchor.x }, setter, lines, start),
  );
}

/** With a size, the text is as large as fits it. */
async function label(text: string, style: Style, context: Context): Promise<Image> {
  const { width, height } = context.setting(settings.size) ?? {};
  let setter = await Typesetter.of(style, context);
  if (width || height) {
    const { face } = setter;
    const fits = async (pointSize: number): Promise<boolean> => {
      const needed = await sizeOf(text, new Typesetter(face, { ...style, pointSize }));
      return needed.width <= (width || Infinity) && needed.height <= (height || Infinity);
    };
    setter = new Typesetter(face, { ...style, pointSize: await largestThat(fits, LARGEST_POINT_SIZE) });
  }
  const needed = await sizeOf(text, setter);
  const size = { width: width || needed.width, height: height || needed.height };
  return sheetOf(linesOf(text), size, style, setter, context);
}

async function caption(text: string, style: Style, context: Context): Promise<Image> {
  const { width, height } = context.setting(settings.size) ?? {};
  if (!width) throw usage("a caption needs a width to break its lines at; give it with -size");
  const setter = await Typesetter.of(style, context);
  const lines = await wrapText(text, width - 2 * marginOf(setter), setter, context);
  return sheetOf(lines, { width, height: height || lines.length * setter.lineHeight }, style, setter, context);
}

const coder: Coder = {
  async *read(source, context, format) {
    const style = await styleOf(context);
    const text = await textOf(source, style, context);
    yield (format === "CAPTION" ? caption : label)(text, style, context);
  },
};

export default coder;
