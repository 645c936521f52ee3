// Reading a font gives a page that shows it.
import type { Coder } from "@pixelwright/core";
import { styleOf } from "../drawing/style.js";
import { openFace } from "../fonts/open.js";
import { drawLines } from "../text/draw-text.js";
import { Typesetter } from "../text/typesetter.js";
import { writtenSheet } from "./sheet.js";

const SIZE = { width: 800, height: 480 };
const MARGIN = 12;
const LINE_SPACING = 1.25;
const ALPHABET_POINTS = 18;
const ALPHABET = ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789 .,:;!?'\"()[]{}@#$%&*+-=/"];
const SAMPLE_POINTS = [10, 12, 16, 20, 24, 32, 40, 56, 72];
const SAMPLE = "Sphinx of black quartz, judge my vow";

const coder: Coder = {
  async *read(source, context) {
    const face = await openFace(source, 0, context);
    const plain = await styleOf(context.with({ density: undefined, affine: undefined }));
    const rows = [
      ...[face.name, ...ALPHABET].map((text) => ({ text, pointSize: ALPHABET_POINTS })),
      ...SAMPLE_POINTS.map((pointSize) => ({ text: `${pointSize} ${SAMPLE}`, pointSize })),
    ];
    yield writtenSheet(SIZE, context, async (canvas) => {
      let y = 0;
      for (const { text, pointSize } of rows) {
        const style = { ...plain, pointSize };
        y += pointSize * LINE_SPACING;
        await drawLines(canvas, style, new Typesetter(face, style), [text], { x: MARGIN, y });
      }
    });
  },
};

export default coder;
