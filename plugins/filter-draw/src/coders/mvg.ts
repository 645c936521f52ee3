// A file of drawing statements. The `size` setting, or else its `viewbox`, gives the canvas.

import { type Coder, corrupt, settings } from "@pixelwright/core";
import { Expansion } from "@pixelwright/pixels";
import { paintDrawing } from "../mvg/draw.js";
import { parseDrawing } from "../mvg/parser.js";
import { encoding } from "../settings.js";
import { readText } from "../text/template.js";
import { blankSheet } from "./sheet.js";

const coder: Coder = {
  async *read(source, context) {
    const drawing = parseDrawing(await readText(source, context.setting(encoding)));
    const given = context.setting(settings.size);
    const width = given?.width || drawing.size?.width || 0;
    const height = given?.height || drawing.size?.height || given?.width || 0;
    if (!(width > 0 && height > 0))
      throw corrupt("expected a viewbox with an area, found none; give the size with -size");
    if (!given) new Expansion(source, context).add({ width, height });
    yield paintDrawing(drawing, blankSheet({ width, height }, context), context);
  },
};

export default coder;
