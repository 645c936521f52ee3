import { type Context, type Image, PixelwrightError, usage } from "@pixelwright/core";
import { drawOn } from "../drawing/draw-on.js";
import { encoding } from "../settings.js";
import { type Expander, expanderFor, readText, withLineBreaks } from "../text/template.js";
import { Interpreter } from "./interpreter.js";
import { type Drawing, parseDrawing } from "./parser.js";

export function paintDrawing(
  drawing: Drawing,
  image: Image,
  context: Context,
  expand = withLineBreaks,
): Promise<Image> {
  return drawOn(image, context, (canvas, style) => new Interpreter(drawing, canvas, style, expand).run());
}

/** The work of the `draw` operation. */
export async function drawMvg(image: Image, mvg: string, isTemplate: boolean, context: Context): Promise<Image> {
  const file = isTemplate && mvg.startsWith("@") ? await context.openFile(mvg.slice(1)) : undefined;
  const text = file ? await readText(file, context.setting(encoding)) : mvg;
  const expand: Expander = isTemplate ? expanderFor(image, context) : withLineBreaks;
  try {
    return await paintDrawing(parseDrawing(text), image, context, expand);
  } catch (error) {
    if (!(error instanceof PixelwrightError) || error.code === "aborted") throw error;
    const message = `${file?.name ?? "-draw"}: ${error.message}`;
    throw error.code === "corrupt" && !file
      ? usage(message)
      : new PixelwrightError(error.code, message, { cause: error });
  }
}
