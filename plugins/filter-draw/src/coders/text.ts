// Plain text, set on as many pages as it needs.
import { type Coder, settings } from "@pixelwright/core";
import { styleOf } from "../drawing/style.js";
import { texture } from "../settings.js";
import { drawLines } from "../text/draw-text.js";
import { readText } from "../text/template.js";
import { Typesetter } from "../text/typesetter.js";
import { wrapText } from "../text/wrap.js";
import { writtenSheet } from "./sheet.js";

/** US Letter, in points. The offset is the start of the first baseline, and gives the other margins too. */
const USUAL_PAGE = { width: 612, height: 792, x: 43, y: 43 };

const coder: Coder = {
  async *read(source, context) {
    const style = await styleOf(context);
    const setter = await Typesetter.of(style, context);
    const page = { ...USUAL_PAGE, ...context.setting(settings.page) };
    const { x: across, y: down } = style.pointScale;
    const size = { width: page.width * across, height: page.height * down };
    const start = { x: page.x * across, y: Math.max(page.y * down, setter.ascent) };
    const linesInPage = Math.max(1, Math.floor((size.height - 2 * start.y) / setter.lineHeight) + 1);
    const reference = context.setting(texture);
    const [pattern] = reference === undefined ? [] : await context.with({ texture: undefined }).open(reference);
    const text = (await readText(source, style.encoding)).trimEnd();
    for (const section of text.split(/\n?\f\n?/)) {
      const lines = await wrapText(section, size.width - 2 * start.x, setter, context);
      for (let first = 0; first < lines.length; first += linesInPage) {
        const onPage = lines.slice(first, first + linesInPage);
        yield writtenSheet(size, context, (canvas) => drawLines(canvas, style, setter, onPage, start), pattern);
      }
    }
  },
};

export default coder;
