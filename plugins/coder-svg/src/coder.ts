import { Deflate } from "@pixelwright/compress";
import {
  type ByteSource,
  type Coder,
  type Context,
  corrupt,
  decodeLatin1,
  decodeTextFile,
  hasSignature,
  settings,
} from "@pixelwright/core";
import { convertLayout, divideByAlpha, fromDecoder, renderingDensity, withinExpansion } from "@pixelwright/pixels";
import type { ResvgRenderOptions } from "@resvg/resvg-wasm";
import { DEFAULT_FAMILY, fontsFor, substituteFamilies } from "./fonts.js";
import { NAMESPACE, type Piece, splitMarkup, withDefaults } from "./markup.js";
import { embedPictures } from "./pictures.js";
import { measure, render } from "./resvg.js";
import { naturalSize, sizeFor, stretched } from "./size.js";

/** Drawings cut out of web pages lack their namespaces; and the canvas clips already, at no cost. */
const ROOT_DEFAULTS = { xmlns: NAMESPACE, "xmlns:xlink": "http://www.w3.org/1999/xlink", overflow: "visible" };
const GZIP_SIGNATURE = "\x1f\x8b";
const LONGEST_TEXT = 256 * 1024 * 1024;
const DECLARATION_BYTES = 128;
const CHANNELS = 4;
const OPAQUE = 255;
/** The canvas, a layer for groups, and the two copies by which pixels leave resvg. */
const WORKING_BYTES_PER_PIXEL = 4 * CHANNELS;
/** A few hundred bytes of shapes may well be a poster of 5000 pixels square. */
const PIXELS_PER_BYTE = 32_768;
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

/** What comes before the root element, its opening tag, and the rest. */
function joinMarkup(pieces: readonly Piece[]): { prologue: string; root: string; content: string } {
  const texts = pieces.map(({ text }) => text);
  const at = pieces.findIndex(({ element }) => element);
  const root = withDefaults(texts[at], ROOT_DEFAULTS);
  return { prologue: texts.slice(0, at).join("").trimStart(), root, content: texts.slice(at + 1).join("") };
}

const coder: Coder = {
  async *read(source, context) {
    const pieces = substituteFamilies(splitMarkup(await readText(source, context)));
    const { prologue, root, content } = joinMarkup(await embedPictures(pieces, source.name, context));
    const font = { fontBuffers: await fontsFor(root + content), defaultFontFamily: DEFAULT_FAMILY };
    const natural = naturalSize(root, await measure(prologue + root + content, font, context));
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
      const { width, height, pixels } = await render(
        prologue + stretched(root, content, natural, size),
        options,
        context,
      );
      if (width !== size.width || height !== size.height) {
        throw corrupt(`expected a rendering of ${size.width}x${size.height}, found ${width}x${height}`);
      }
      divideByAlpha(pixels, CHANNELS);
      return pixels;
    });
    const frames = [convertLayout(rgba, { alpha: alpha < 1 })];
    const isCallersSize = context.has(settings.size) || context.has(settings.density);
    yield* isCallersSize ? frames : withinExpansion(frames, source, context, PIXELS_PER_BYTE);
  },
};

export default coder;
