import { Deflate } from "@pixelwright/compress";
import {
  type ByteSource,
  type Coder,
  type Context,
  corrupt,
  decodeLatin1,
  decodeTextFile,
  hasSignature,
  type Size,
  settings,
} from "@pixelwright/core";
import {
  convertLayout,
  divideByAlpha,
  fitSize,
  fromDecoder,
  POINTS_PER_INCH,
  renderingDensity,
} from "@pixelwright/pixels";
import type { ResvgRenderOptions } from "@resvg/resvg-wasm";
import { DEFAULT_FAMILY, fontsFor, substituteFamilies } from "./fonts.js";
import { attributesOf, type Piece, splitMarkup } from "./markup.js";
import { embedPictures } from "./pictures.js";
import { measure, PIXELS_PER_INCH, render } from "./resvg.js";

const NAMESPACE = "http://www.w3.org/2000/svg";
/** Drawings cut out of web pages lack their namespaces; and the canvas clips already, at no cost. */
const ROOT_DEFAULTS = { xmlns: NAMESPACE, "xmlns:xlink": "http://www.w3.org/1999/xlink", overflow: "visible" };
const GZIP_SIGNATURE = "\x1f\x8b";
const LONGEST_TEXT = 256 * 1024 * 1024;
const DECLARATION_BYTES = 128;
const CHANNELS = 4;
const OPAQUE = 255;
/** The canvas, a layer for groups, and the two copies by which pixels leave resvg. */
const WORKING_BYTES_PER_PIXEL = 4 * CHANNELS;
const UNITS_PER_INCH: Readonly<Record<string, number>> = { in: 1, cm: 2.54, mm: 25.4, pt: 72, pc: 6 };
const SMOOTHING_OFF = { shapeRendering: 1, textRendering: 0 } as const;

async function readText(source: ByteSource, context: Context): Promise<string> {
  context.limits.check("memory", source.size);
  const stored = await source.all();
  const limit = Math.min(LONGEST_TEXT, context.limits.values.memory);
  const isCompressed = hasSignature(stored, GZIP_SIGNATURE);
  const bytes = isCompressed ? await (await context.use(Deflate)).inflate(stored, { wrapper: "gzip", limit }) : stored;
  const declaration = decodeLatin1(bytes.subarray(0, DECLARATION_BYTES));
  const legacy = /^<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)/i.exec(declaration)?.[1];
  return legacy ? new TextDecoder(legacy).decode(bytes) : decodeTextFile(bytes);
}

/** What comes before the root element, and the rest. */
function joinMarkup(pieces: readonly Piece[]): { prologue: string; root: string; body: string } {
  const texts = pieces.map(({ text }) => text);
  const at = pieces.findIndex(({ element }) => element);
  const declared = attributesOf(texts[at]);
  const missing = Object.entries(ROOT_DEFAULTS)
    .filter(([name]) => !declared.has(name))
    .map(([name, value]) => ` ${name}="${value}"`);
  const root = texts[at].replace(/^<[^\s/>]+/, `$&${missing.join("")}`);
  return { prologue: texts.slice(0, at).join("").trimStart(), root, body: root + texts.slice(at + 1).join("") };
}

function inchesOf(length = ""): number | undefined {
  const [, number, unit] = /^\s*([\d.]+)(in|cm|mm|pt|pc)\s*$/.exec(length) ?? [];
  return Number(number) / UNITS_PER_INCH[unit] || undefined;
}

/** A length in inches or the like gets `-density` pixels for each inch. Any other counts as points. */
function sizeFor(natural: Size, root: string, context: Context): Size {
  const box = context.setting(settings.size);
  if (box) return fitSize(natural, box);
  const density = renderingDensity(context);
  const [width, height] = ["width", "height"].map((name) => inchesOf(attributesOf(root).get(name)));
  const unitsPerInch = width || height ? PIXELS_PER_INCH : POINTS_PER_INCH;
  return {
    width: Math.max(1, Math.round((width ?? natural.width / unitsPerInch) * density.x)),
    height: Math.max(1, Math.round((height ?? natural.height / unitsPerInch) * density.y)),
  };
}

/** resvg would scale both sides alike and round as it pleases, so the drawing goes inside one of the exact size. */
function stretched(body: string, natural: Size, { width, height }: Size): string {
  if (width === natural.width && height === natural.height) return body;
  const view = `viewBox="0 0 ${natural.width} ${natural.height}" preserveAspectRatio="none"`;
  return `<svg xmlns="${NAMESPACE}" width="${width}" height="${height}" ${view}>${body}</svg>`;
}

const coder: Coder = {
  async *read(source, context) {
    const pieces = substituteFamilies(splitMarkup(await readText(source, context)));
    const { prologue, root, body } = joinMarkup(await embedPictures(pieces, source.name, context));
    const font = { fontBuffers: await fontsFor(body), defaultFontFamily: DEFAULT_FAMILY };
    const natural = await measure(prologue + body, font);
    const size = sizeFor(natural, root, context);
    const { red, green, blue, alpha } = context.setting(settings.background);
    const options: ResvgRenderOptions = {
      font,
      background: `rgba(${[red, green, blue].map((level) => Math.round(level * OPAQUE))},${alpha})`,
      ...(!context.setting(settings.antialias) && SMOOTHING_OFF),
    };
    const layout = { model: "rgb", sample: "u8", alpha: true } as const;
    const resolution = { ...renderingDensity(context), unit: "inch" } as const;
    const rgba = fromDecoder({ ...size, layout, metadata: { resolution } }, async () => {
      context.limits.check("memory", size.width * size.height * WORKING_BYTES_PER_PIXEL);
      const { width, height, pixels } = await render(prologue + stretched(body, natural, size), options);
      if (width !== size.width || height !== size.height) {
        throw corrupt(`expected a rendering of ${size.width}x${size.height}, found ${width}x${height}`);
      }
      divideByAlpha(pixels, CHANNELS);
      return pixels;
    });
    yield convertLayout(rgba, { alpha: alpha < 1 });
  },
};

export default coder;
