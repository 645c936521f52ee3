import { readFile } from "node:fs/promises";
import factory from "@jsquash/avif/codec/enc/avif_enc.js";
import {
  type ByteSink,
  type Context,
  concatBytes,
  encodeLatin1,
  type Image,
  SAMPLE_BITS,
  SAMPLE_MAX,
  settings,
  unsupported,
  usage,
} from "@pixelwright/core";
import {
  conform,
  convertLayout,
  emscriptenStarter,
  iccProfileFor,
  readAll,
  toRequestedType,
} from "@pixelwright/pixels";
import { buildContainer } from "./build-container.js";
import { checkDecodable } from "./limitations.js";
import { type Container, type Item, parseContainer } from "./parse-container.js";
import { alphaQuality, lossless, speed } from "./settings.js";
import { orientationProperties } from "./transforms.js";

interface Encoder {
  encode(rgba: Uint8Array, width: number, height: number, options: object): Uint8Array | null;
}

const DEPTHS = [8, 10, 12];
const DEFAULT_QUALITY = 50;
const LOSSLESS_QUALITY = 100;
const SAME_QUALITY = -1;
const CHROMA = { none: 0, quarter: 1, half: 2, full: 3 };
/** An EXIF item starts with the distance to its TIFF header. */
const EXIF_OFFSET_BYTES = 4;
const CHROMA_BY_FACTOR = new Map([
  ["2x2", CHROMA.quarter],
  ["4:2:0", CHROMA.quarter],
  ["2x1", CHROMA.half],
  ["4:2:2", CHROMA.half],
  ["1x1", CHROMA.full],
  ["4:4:4", CHROMA.full],
]);
/** The encoder needs a value for every option. These leave each to its own judgement. */
const UNTUNED = {
  denoiseLevel: 0,
  tileColsLog2: 0,
  tileRowsLog2: 0,
  sharpness: 0,
  tune: 0,
  chromaDeltaQ: false,
  enableSharpYUV: false,
};

const start = emscriptenStarter<Encoder>({
  name: "libavif",
  factory,
  wasm: () => readFile(new URL(import.meta.resolve("@jsquash/avif/codec/enc/avif_enc.wasm"))),
});

function chromaFor({ layout }: Image, isLossless: boolean, context: Context): number {
  if (layout.model === "gray") return CHROMA.none;
  const factor = context.setting(settings.samplingFactor) ?? (isLossless ? "1x1" : "2x2");
  const chroma = CHROMA_BY_FACTOR.get(factor.replace(/,1x1,1x1$/, ""));
  if (chroma === undefined)
    throw usage(`-sampling-factor: expected one of ${[...CHROMA_BY_FACTOR.keys()].join(", ")}, found ${factor}`);
  return chroma;
}

async function encode(image: Image, context: Context): Promise<Uint8Array> {
  const wanted = context.setting(settings.depth) ?? image.depth;
  const bitDepth = DEPTHS.find((depth) => depth >= wanted) ?? Math.max(...DEPTHS);
  const samples = await readAll(convertLayout(image, { model: "rgb", alpha: true }), context);
  if (bitDepth > SAMPLE_BITS.u8) {
    const scale = (2 ** bitDepth - 1) / SAMPLE_MAX.u16;
    for (let at = 0; at < samples.length; at++) samples[at] = Math.round(samples[at] * scale);
  }
  const asked = context.setting(lossless) ? LOSSLESS_QUALITY : (context.setting(settings.quality) ?? DEFAULT_QUALITY);
  const quality = Math.min(LOSSLESS_QUALITY, Math.round(asked));
  const options = {
    ...UNTUNED,
    bitDepth,
    quality,
    qualityAlpha: context.setting(alphaQuality) ?? SAME_QUALITY,
    speed: context.setting(speed),
    subsample: chromaFor(image, quality === LOSSLESS_QUALITY, context),
  };
  const { width, height } = image;
  return (await start(context))((encoder) => {
    const file = encoder.encode(new Uint8Array(samples.buffer), width, height, options);
    if (!file) throw unsupported(`libavif could not encode a picture of ${width}x${height}`);
    return file;
  });
}

function withMetadata(container: Container, { metadata, layout }: Image): Container {
  const { profiles, orientation } = metadata;
  const [icc, exif, xmp] = [iccProfileFor(layout.model, metadata), profiles.get("exif"), profiles.get("xmp")];
  const color = icc ? [{ type: "colr", body: concatBytes([encodeLatin1("prof"), icc]), essential: false }] : [];
  const pictures = container.items.map((item) => ({
    ...item,
    properties: [
      ...item.properties,
      ...(item === container.primary ? color : []),
      ...orientationProperties(orientation),
    ],
  }));
  const lastId = Math.max(...pictures.map(({ id }) => id));
  const blocks: Item[] = [];
  // An EXIF block starts with the distance to its TIFF header.
  if (exif)
    blocks.push({
      id: lastId + 1,
      type: "Exif",
      extents: [concatBytes([new Uint8Array(EXIF_OFFSET_BYTES), exif])],
      properties: [],
    });
  if (xmp)
    blocks.push({ id: lastId + 2, type: "mime", contentType: "application/rdf+xml", extents: [xmp], properties: [] });
  const descriptions = blocks.map(({ id }) => ({ type: "cdsc", from: id, to: [container.primary.id] }));
  return { ...container, items: [...pictures, ...blocks], references: [...container.references, ...descriptions] };
}

export async function write([original]: readonly Image[], sink: ByteSink, context: Context): Promise<void> {
  checkDecodable(original);
  const typed = await toRequestedType(original, context);
  const image = await conform(typed, { models: ["rgb", "gray"], samples: ["u8", "u16"], alpha: true }, context);
  await sink.write(buildContainer(withMetadata(parseContainer(await encode(image, context)), image)));
}
