// PostScript is a programming language, so reading it takes an interpreter.
import {
  ByteReader,
  type ByteSource,
  type Coder,
  type Context,
  decodeLatin1,
  hasSignature,
  type Point,
  type Rectangle,
  settings,
} from "@pixelwright/core";
import { POINTS_PER_INCH, renderingDensity } from "@pixelwright/pixels";
import { framesOf } from "./frames.js";
import { copyInto, outputOf, workFolder } from "./program.js";
import { GHOSTSCRIPT, programOf } from "./table.js";

const PREVIEW_SIGNATURE = "\xc5\xd0\xd3\xc6";
const PREVIEW_HEADER_BYTES = 12;
const COMMENT_BYTES = 64 * 1024;
/** GraphicsMagick doubles the percent signs where it defers the box of several pages. */
const BOUNDING_BOX = /^%{2,4}BoundingBox:[ \t]*(.*)/gm;
const SAFE_AND_QUIET = ["-q", "-dSAFER", "-dBATCH", "-dNOPAUSE", "-dNOPROMPT", "-sstdout=%stderr"];
/** A figure that is meant for inclusion often shows no page itself. */
const SHOW_IF_NONE = "currentpagedevice /PageCount get 0 eq { systemdict /showpage get exec } if";
const SMOOTH = ["-dTextAlphaBits=4", "-dGraphicsAlphaBits=4"];

/** The PostScript section of a file that also holds a preview. */
async function withoutPreview(source: ByteSource): Promise<ByteSource> {
  const head = await source.peek(0, PREVIEW_HEADER_BYTES);
  if (!hasSignature(head, PREVIEW_SIGNATURE)) return source;
  const reader = new ByteReader(head, "little").skip(PREVIEW_SIGNATURE.length);
  return source.slice(reader.u32(), reader.u32());
}

/** The document's own box is the first in its header or the last in its trailer. Others belong to embedded files. */
function boundingBox(head: string, tail: string): Rectangle | undefined {
  const boxesIn = (text: string): string[] => Array.from(text.matchAll(BOUNDING_BOX), ([, box]) => box);
  const [first] = boxesIn(head.split(/^%%(?:BeginDocument|Page:)/m, 1)[0]);
  const box = first?.startsWith("(atend)") ? boxesIn(tail).at(-1) : first;
  const [left, bottom, right, top] = box?.trim().split(/\s+/).map(Number) ?? [];
  const isUsable = right > left && top > bottom && Number.isFinite(left + bottom + right + top);
  return isUsable ? { x: left, y: bottom, width: right - left, height: top - bottom } : undefined;
}

/** The arguments that make the page just this part of the paper. With none, the document chooses its paper. */
function pageArguments(box: Rectangle | undefined, density: Point, context: Context): string[] {
  const page = context.setting(settings.page);
  const area = page?.width && page.height ? { x: 0, y: 0, width: page.width, height: page.height } : box;
  if (!area) return ["-sPAPERSIZE=letter"];
  const width = Math.max(1, Math.round((area.width * density.x) / POINTS_PER_INCH));
  const height = Math.max(1, Math.round((area.height * density.y) / POINTS_PER_INCH));
  context.limits.checkSize(width, height);
  return [`-g${width}x${height}`, "-c", `<< /Install { ${-area.x} ${-area.y} translate } >> setpagedevice`];
}

const coder: Coder = {
  async *read(file, context) {
    const { title } = GHOSTSCRIPT;
    const folder = await workFolder(title, context);
    const source = await withoutPreview(file);
    const head = decodeLatin1(await source.peek(0, COMMENT_BYTES));
    const tail = decodeLatin1(await source.peek(Math.max(0, source.size - COMMENT_BYTES), COMMENT_BYTES));
    const density = renderingDensity(context);
    const words = [
      await programOf(GHOSTSCRIPT, context),
      ...SAFE_AND_QUIET,
      ...(context.setting(settings.antialias) ? SMOOTH : []),
      ...["-sDEVICE=ppmraw", "-sOutputFile=-", `-r${density.x}x${density.y}`],
      ...pageArguments(boundingBox(head, tail), density, context),
      ...["-f", await copyInto(folder, "input.ps", source), "-c", SHOW_IF_NONE],
    ];
    for await (const page of framesOf(outputOf({ title, words, folder }, context), context)) {
      yield page.withMetadata({ resolution: { ...density, unit: "inch" } });
    }
  },
};

export default coder;
