// Sets text with the draw plugin. A picture holds no fonts, so the nearest of three standard families stands in.
import { type Context, type Rectangle, SAMPLE_MAX } from "@pixelwright/core";
import { type Board, convertLayout, createBoard, fromSamples, intersect, readAll } from "@pixelwright/pixels";
import { booleanPart, MODE, RGB_CHANNELS } from "./ink.js";
import { overlap, rounded, runsOf } from "./shapes.js";
import type { Text } from "./text.js";

const SYSTEM_SIZE = 12;
const STYLE = { bold: 1, italic: 2, underline: 4 };
/** More than any letter takes, in ems. */
const ROOM = { above: 1.25, below: 0.5, across: 1.25 };
const FIXED_PITCH = /courier|monaco|mono/i;
const SERIF = /times|new york|palatino|bookman|century|garamond|georgia/i;
const GRAY = { model: "gray", sample: "u8", alpha: false } as const;
/** The settings that would otherwise change how text is set. */
const NEUTRAL = Object.fromEntries(
  ["affine", "density", "encoding", "font", "gravity", "tile", "undercolor"].map((name) => [name, undefined]),
);
/** It has no width, and keeps MVG from taking a backslash and an n for a line break. */
const WORD_JOINER = "\u2060";

function standardFamily(family = ""): string {
  if (FIXED_PITCH.test(family)) return "Courier";
  return SERIF.test(family) ? "Times" : "Helvetica";
}

function boundsOf({ text, at, font }: Text): Rectangle {
  const size = font.size || SYSTEM_SIZE;
  const letter = Math.ceil(size * font.scale.x * ROOM.across);
  const [above, below] = [ROOM.above, ROOM.below].map((ems) => Math.ceil(size * font.scale.y * ems));
  return { x: at.x - letter, y: at.y - above, width: (text.length + 1) * letter, height: above + below };
}

function toMvg({ text, at, font: { size, style, scale }, family }: Text, area: Rectangle): string {
  const escaped = text.replaceAll("\\n", `\\${WORD_JOINER}n`).replace(/["\\]/g, "\\$&");
  return [
    `stroke none fill white font-family ${standardFamily(family)} font-size ${size || SYSTEM_SIZE}`,
    `font-weight ${style & STYLE.bold ? "bold" : "normal"} font-style ${style & STYLE.italic ? "italic" : "normal"}`,
    `decorate ${style & STYLE.underline ? "underline" : "none"}`,
    `translate ${at.x - area.x},${at.y - area.y} scale ${scale.x},${scale.y} text 0,0 "${escaped}"`,
  ].join("\n");
}

/** How much of each pixel in the area the letters cover. */
function coverageOf(text: Text, area: Rectangle, context: Context): Promise<ArrayLike<number>> {
  const { width, height, samples } = createBoard(area, 1, context);
  // A job of its own gives each canvas back at once.
  return context.with(NEUTRAL).job(async (job) => {
    const [drawn] = await job.operate("draw", fromSamples({ width, height, layout: GRAY }, samples), {
      mvg: toMvg(text, area),
    });
    return readAll(convertLayout(drawn, GRAY), job);
  });
}

export async function drawText(text: Text, { samples }: Board, canvas: Rectangle, context: Context): Promise<void> {
  const area = intersect(boundsOf(text), canvas);
  if (!area) return;
  const coverage = await coverageOf(text, area, context);
  const mode = booleanPart(text.font.mode);
  const color = mode === MODE.clear ? text.colors.background : text.colors.foreground;
  for (const { x: left, y, width } of runsOf(overlap(rounded(area), text.clip))) {
    for (let x = left; x < left + width; x++) {
      const share = coverage[(y - area.y) * area.width + x - area.x] / SAMPLE_MAX.u8;
      const at = ((y - canvas.y) * canvas.width + x - canvas.x) * RGB_CHANNELS;
      for (let channel = 0; share > 0 && channel < RGB_CHANNELS; channel++) {
        const under = samples[at + channel];
        const over = mode === MODE.xor ? SAMPLE_MAX.u8 - under : color[channel];
        samples[at + channel] = Math.round(under + (over - under) * share);
      }
    }
  }
}
