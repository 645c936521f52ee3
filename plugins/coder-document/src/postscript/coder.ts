// A PostScript program by the Document Structuring Conventions 3.0, with a page for each image.
import { type ByteSink, type Coder, type Context, encodeLatin1, type Image, settings } from "@pixelwright/core";
import { packedLength, packSamples, remember, rowsOf, toBilevel } from "@pixelwright/pixels";
import { numbers, type Placement, place } from "../placement.js";
import { type Compression, chooseCompression, EVERY_COMPRESSION, prepare } from "../raster.js";
import { type LabelLine, labelLines, literal, titleOf } from "../text.js";
import { hexLines, paintLevel1 } from "./level1.js";
import { paintLevel2 } from "./level2.js";

interface Page extends Placement {
  readonly image: Image;
  readonly label: readonly LabelLine[];
  /** Left, bottom, right and top of all that is painted. */
  readonly bounds: readonly number[];
}

const COMPRESSIONS_BY_LEVEL: Readonly<Record<string, readonly Compression[]>> = {
  1: ["None", "RLE"],
  2: ["RLE", "None", "LZW", "JPEG", "Group4"],
  3: EVERY_COMPRESSION,
};
/** Keeps the comment within the 255 characters of a line, even if every character is escaped. */
const LONGEST_TITLE = 60;
/** A resolution stored in pixels per metre misses a round size by about this much, which must not add a point. */
const SLACK = 0.1;

const LABEL_FONT = `/Times-Roman findfont dup length dict begin
{ 1 index /FID ne { def } { pop pop } ifelse } forall
/ISOLatin1Encoding where { pop /Encoding ISOLatin1Encoding def } if
currentdict end /Label exch definefont`;

const print = (sink: ByteSink, lines: readonly string[]): Promise<void> =>
  sink.write(encodeLatin1(`${lines.join("\n")}\n`));

function toPage(image: Image, context: Context): Page {
  const placement = place(image, context);
  const { x, y, width, height } = placement.picture;
  const label = labelLines(image, placement.picture, context);
  const top = label.length > 0 ? label[0].y + context.setting(settings.pointSize) : y + height;
  return { ...placement, image, label, bounds: [x, y, x + width, top] };
}

function wholeBounds([left, bottom, right, top]: readonly number[]): string {
  const above = (edge: number, start: number): number => Math.max(Math.floor(start) + 1, Math.ceil(edge - SLACK));
  return numbers(Math.floor(left), Math.floor(bottom), above(right, left), above(top, bottom));
}

function header(pages: readonly Page[], level: string, isEncapsulated: boolean, name: string): string[] {
  const bounds = [Math.min, Math.min, Math.max, Math.max].map((outermost, side) =>
    outermost(...pages.map((page) => page.bounds[side])),
  );
  return [
    isEncapsulated ? "%!PS-Adobe-3.0 EPSF-3.0" : "%!PS-Adobe-3.0",
    "%%Creator: (Pixelwright)",
    `%%Title: ${literal(titleOf(name).slice(0, LONGEST_TITLE))}`,
    `%%BoundingBox: ${wholeBounds(bounds)}`,
    `%%HiResBoundingBox: ${numbers(...bounds)}`,
    `%%LanguageLevel: ${level}`,
    `%%Pages: ${pages.length}`,
    "%%EndComments",
  ];
}

/** The bitmap that the interchange format carries in comments, where 1 is black. */
async function preview(image: Image, context: Context): Promise<string[]> {
  const lines: string[] = [];
  const packed = new Uint8Array(packedLength(image.width, 1));
  for await (const row of rowsOf(await toBilevel(image, context))) {
    packSamples(
      (row as Uint8Array).map((sample) => ~sample),
      packed,
      { bits: 1 },
    );
    lines.push(...hexLines(packed).map((line) => `%${line}`));
  }
  return [`%%BeginPreview: ${image.width} ${image.height} 1 ${lines.length}`, ...lines, "%%EndPreview"];
}

function pageOpening({ picture, label }: Page, context: Context): string[] {
  const font = `${LABEL_FONT} ${numbers(context.setting(settings.pointSize))} scalefont setfont`;
  return [
    "save 16 dict begin",
    ...(label.length > 0 ? [font] : []),
    ...label.map((line) => `${numbers(line.x, line.y)} moveto ${line.literal} show`),
    `${numbers(picture.x, picture.y)} translate ${numbers(picture.width, picture.height)} scale`,
  ];
}

function paperRequest({ paper }: Page): string {
  const size = numbers(paper.width, paper.height);
  return `/setpagedevice where { pop 1 dict dup /PageSize [${size}] put setpagedevice } if`;
}

const coder = {
  async write(images, sink, context, format) {
    const level = /\d$/.exec(format)?.[0] ?? "1";
    const isEncapsulated = format.startsWith("E");
    const hasPreview = format.endsWith("I");
    const pages = images.map((image) => toPage(hasPreview ? remember(image, context) : image, context));
    await print(sink, header(pages, level, isEncapsulated, sink.name));
    if (hasPreview) await print(sink, await preview(pages[0].image, context));
    await print(sink, ["%%EndProlog"]);
    for (const [index, page] of pages.entries()) {
      await print(sink, [`%%Page: ${index + 1} ${index + 1}`, `%%PageBoundingBox: ${wholeBounds(page.bounds)}`]);
      // An encapsulated file lies on another's page, and may not choose the paper.
      if (!isEncapsulated && context.has(settings.page)) await print(sink, [paperRequest(page)]);
      await print(sink, pageOpening(page, context));
      const compression = chooseCompression(page.image, COMPRESSIONS_BY_LEVEL[level], format, context);
      const image = await prepare(page.image, compression, false, context);
      await (level === "1" ? paintLevel1 : paintLevel2)(image, compression, sink, context);
      await print(sink, ["end restore showpage"]);
    }
    await print(sink, ["%%Trailer", "%%EOF"]);
  },
} satisfies Coder;

export default coder;
