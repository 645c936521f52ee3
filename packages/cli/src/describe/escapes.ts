import { type Context, type Escapes, type Image, settings } from "@pixelwright/core";
import { path } from "../builtins.js";
import {
  attributeOf,
  compressionOf,
  formatNumber,
  formatRectangle,
  formatSize,
  pageOf,
  signed,
  UNIT_NAMES,
} from "./facts.js";

interface Subject {
  readonly image: Image;
  readonly images: readonly Image[];
  readonly index: number;
  readonly context: Context;
  /** The name of the file that it was read from. */
  readonly name: string;
}

interface Escape {
  readonly summary: string;
  value(subject: Subject): string | number | Promise<string | number>;
}

const DEFAULT_DENSITY = 72;
const DEFAULT_QUALITY = 75;
const DISPOSALS = [undefined, "None", "Background", "Previous"];
const ESCAPE = /\\[nr]|%\[([^[\]]*)\]|%(.)/gs;

const define = (summary: string, value: Escape["value"]): Escape => ({ summary, value });
const survey = (): Promise<typeof import("./survey.js")> => import("./survey.js");
const density = (value: number | undefined): string => formatNumber(value || DEFAULT_DENSITY);

function temporaryName(): string {
  const folder = process.env.MAGICK_TMPDIR || process.getBuiltinModule("node:os").tmpdir();
  return path.join(folder, `pixelwright-${crypto.randomUUID()}`);
}

async function trimmedBounds({ image, context }: Subject): Promise<string> {
  const [trimmed] = await context.operate("trim", image.withMetadata({ page: undefined }), { keepOffset: true });
  return formatRectangle({ ...pageOf(trimmed), width: trimmed.width, height: trimmed.height });
}

export const ESCAPES: Readonly<Record<string, Escape>> = {
  b: define("Size of the file", ({ image }) => formatSize(image.metadata.origin?.bytes ?? 0)),
  c: define("Comment", ({ image }) => attributeOf(image, "comment") ?? ""),
  d: define("Folder of the file", ({ name }) => path.parse(name).dir),
  e: define("Suffix of the file", ({ name }) => path.extname(name).slice(1)),
  f: define("Name of the file, without its folder", ({ name }) => path.basename(name)),
  g: define("Page size and offset", ({ image }) => formatRectangle(pageOf(image))),
  h: define("Height", ({ image }) => image.height),
  i: define("Name of the file, as given", ({ name }) => name),
  k: define("Number of distinct colours, alpha aside", async ({ image, context }) =>
    (await survey()).countColors(image, context),
  ),
  l: define("Label", ({ image }) => attributeOf(image, "label") ?? ""),
  m: define("Format", ({ image }) => image.metadata.origin?.format ?? ""),
  n: define("Number of images", ({ images }) => images.length),
  o: define("The same as %i", ({ name }) => name),
  p: define("Place in the list, from 1", ({ index }) => index + 1),
  q: define("Fewest bits that hold every sample", async ({ image }) => (await survey()).leastDepth(image)),
  r: define("Type, such as TrueColorMatte", async ({ image }) => (await survey()).typeOf(image)),
  s: define("Scene number", ({ image, index }) => image.metadata.scene ?? index),
  t: define("Name of the file, without folder or suffix", ({ name }) => path.parse(name).name),
  u: define("A new temporary name", temporaryName),
  w: define("Width", ({ image }) => image.width),
  x: define("Horizontal resolution", ({ image }) => density(image.metadata.resolution?.x)),
  y: define("Vertical resolution", ({ image }) => density(image.metadata.resolution?.y)),
  z: define("Another temporary name", temporaryName),
  A: define("Whether there is an alpha channel", ({ image }) => String(image.layout.alpha)),
  C: define("Compression", ({ image }) => compressionOf(image)),
  D: define("Disposal method, from 0 to 3", ({ image }) => DISPOSALS.indexOf(image.metadata.dispose)),
  G: define("Size when read", ({ image }) => {
    const { width, height } = image.metadata.origin ?? image;
    return `${width}x${height}`;
  }),
  H: define("Page height", ({ image }) => pageOf(image).height),
  M: define("The same as %i", ({ name }) => name),
  O: define("Page offset", ({ image }) => signed(pageOf(image).x) + signed(pageOf(image).y)),
  P: define("Page size", ({ image }) => `${pageOf(image).width}x${pageOf(image).height}`),
  Q: define(
    "Quality",
    ({ image, context }) =>
      image.metadata.quality ??
      attributeOf(image, "JPEG-Quality") ??
      context.setting(settings.quality) ??
      DEFAULT_QUALITY,
  ),
  T: define("Delay, in hundredths of a second", ({ image }) => Math.round(image.metadata.delay ?? 0)),
  U: define("Unit of the resolution", ({ image }) => UNIT_NAMES[image.metadata.resolution?.unit ?? "none"]),
  W: define("Page width", ({ image }) => pageOf(image).width),
  X: define("Horizontal page offset", ({ image }) => signed(pageOf(image).x)),
  Y: define("Vertical page offset", ({ image }) => signed(pageOf(image).y)),
  "#": define("SHA-256 signature of the pixels", async ({ image }) => (await survey()).signatureOf(image)),
  "@": define("The rectangle that -trim would keep", trimmedBounds),
  "%": define("A percent sign", () => "%"),
};

export const expandEscapes: Escapes = async (text, images, index, context) => {
  const image = images[index];
  const subject = { image, images, index, context, name: image.metadata.origin?.name ?? "" };
  const values: string[] = [];
  for (const [whole, key, letter] of text.matchAll(ESCAPE)) {
    if (key !== undefined) values.push((await import("./named.js")).namedValue(image, key));
    else if (letter === undefined) values.push(whole === "\\n" ? "\n" : "\r");
    else values.push(String((await ESCAPES[letter]?.value(subject)) ?? whole));
  }
  let next = 0;
  return text.replace(ESCAPE, () => values[next++]);
};

/** The text of `-format`, which `@name` takes from a file. */
export async function templateOf(format: string, context: Context): Promise<string> {
  return /^@./.test(format) ? (await context.openFile(format.slice(1))).text() : format;
}
