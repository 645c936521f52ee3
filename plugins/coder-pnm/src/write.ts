import {
  type ByteSink,
  type Context,
  encodeLatin1,
  encodeUtf8,
  type Image,
  SAMPLE_BITS,
  SAMPLE_MAX,
  settings,
} from "@pixelwright/core";
import { conform, isBilevel, isGray, rowsOf, toBilevel, toRequestedType, writeRows } from "@pixelwright/pixels";
import { plainText } from "./plain.js";
import { thumbnailIndexes } from "./thumbnail.js";

const SIGNATURES = {
  PBM: { plain: "P1", binary: "P4" },
  PGM: { plain: "P2", binary: "P5" },
  PPM: { plain: "P3", binary: "P6" },
} as const;
type Classic = keyof typeof SIGNATURES;

const SAMPLE_TYPES = ["u8", "u16"] as const;
const TUPLE_TYPES: Readonly<Record<string, string>> = { gray: "GRAYSCALE", rgb: "RGB", cmyk: "CMYK" };

export async function writeFrame(image: Image, sink: ByteSink, format: string, context: Context): Promise<void> {
  if (format === "P7") return writeThumbnail(image, sink, context);
  if (format === "PAM") return writePam(await toRequestedType(image, context), sink, context);
  if (format !== "PNM") return writeClassic(image, sink, format as Classic, context);
  const typed = await toRequestedType(image, context);
  return writeClassic(typed, sink, await smallestFormat(typed, context), context);
}

async function smallestFormat(original: Image, context: Context): Promise<Classic> {
  const type = context.setting(settings.type);
  if (type?.startsWith("TrueColor")) return "PPM";
  const image = await conform(original, { models: ["gray", "rgb"], samples: SAMPLE_TYPES, alpha: false }, context);
  if (!(await isGray(image))) return "PPM";
  return !type?.startsWith("Grayscale") && (await isBilevel(image)) ? "PBM" : "PGM";
}

async function writeClassic(original: Image, sink: ByteSink, format: Classic, context: Context): Promise<void> {
  const isBitmap = format === "PBM";
  const models = [format === "PPM" ? "rgb" : "gray"] as const;
  const image = isBitmap
    ? await toBilevel(original, context)
    : await conform(original, { models, samples: SAMPLE_TYPES, alpha: false }, context);
  const { sample } = image.layout;
  const encoding = context.setting(settings.quality) === 0 ? "plain" : "binary";
  const maxValue = isBitmap ? [] : [SAMPLE_MAX[sample]];
  await writeLines(sink, [
    SIGNATURES[format][encoding],
    ...commentLines(image),
    `${image.width} ${image.height}`,
    ...maxValue,
  ]);
  if (encoding === "binary") {
    await writeRows(image, sink, isBitmap ? { bits: 1, inverted: true } : { bits: SAMPLE_BITS[sample] }, context);
    return;
  }
  for await (const row of rowsOf(image)) {
    await sink.write(encodeLatin1(plainText(isBitmap ? row.map((gray) => (gray === 0 ? 1 : 0)) : row)));
  }
}

/** Black and white goes as GRAYSCALE, because GraphicsMagick and Netpbm disagree about BLACKANDWHITE. */
async function writePam(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const image = await conform(
    original,
    { models: ["gray", "rgb", "cmyk"], samples: SAMPLE_TYPES, alpha: true },
    context,
  );
  const { model, sample, alpha } = image.layout;
  await writeLines(sink, [
    "P7",
    ...commentLines(image),
    `WIDTH ${image.width}`,
    `HEIGHT ${image.height}`,
    `DEPTH ${image.channels}`,
    `MAXVAL ${SAMPLE_MAX[sample]}`,
    `TUPLTYPE ${TUPLE_TYPES[model]}${alpha ? "_ALPHA" : ""}`,
    "ENDHDR",
  ]);
  await writeRows(image, sink, { bits: SAMPLE_BITS[sample] }, context);
}

async function writeThumbnail(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
  await writeLines(sink, [
    "P7 332",
    ...commentLines(image),
    "#END_OF_COMMENTS",
    `${image.width} ${image.height} ${SAMPLE_MAX.u8}`,
  ]);
  for await (const band of image.bands()) await sink.write(thumbnailIndexes(band));
}

function commentLines({ metadata }: Image): string[] {
  const comment = metadata.attributes.get("comment");
  return comment ? comment.split(/\r\n|[\r\n]/).map((line) => `#${line}`) : [];
}

function writeLines(sink: ByteSink, lines: readonly (string | number)[]): Promise<void> {
  return sink.write(encodeUtf8(`${lines.join("\n")}\n`));
}
