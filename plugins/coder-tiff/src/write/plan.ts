// Decides how an image is to be stored, from the settings and from the image itself.
import { type ByteOrder, type Context, type Image, SAMPLE_BITS, type Size, settings, usage } from "@pixelwright/core";
import {
  conform,
  convertLayout,
  isBilevel,
  packedLength,
  paletteSize,
  toBilevel,
  toRequestedType,
} from "@pixelwright/pixels";
import { canPredict } from "../predictor.js";
import { isStorable, sampleRange } from "../samples.js";
import * as keys from "../settings.js";
import { colorSamplesOf, type Storage } from "../storage.js";
import { ALPHA_ATTRIBUTE, COMPRESSION, PHOTOMETRIC, PREDICTOR, SAMPLE_FORMAT } from "../structure/tags.js";
import { chooseCompression, isFax } from "./compression.js";

export interface Plan extends Storage {
  /** In the layout that is to be stored. */
  readonly image: Image;
}

/** Large enough to compress well, and small enough to stay in the processor's cache. */
const STRIP_BYTES = 256 * 1024;
const USUAL_TILE_SIDE = 256;
/** The sides of tiles, and the heights of JPEG strips, are multiples of this. */
const GRID = 16;
const INDEX_SIZES = [1, 2, 4, 8];
const SAMPLE_SIZES = [8, 16, 32, 64];
const PHOTOMETRICS = {
  gray: PHOTOMETRIC.blackIsZero,
  rgb: PHOTOMETRIC.rgb,
  cmyk: PHOTOMETRIC.separated,
  palette: PHOTOMETRIC.palette,
};

export async function planFor(original: Image, order: ByteOrder, context: Context): Promise<Plan> {
  const typed = await toRequestedType(original, context);
  const compression = await chooseCompression(typed, context);
  const image = withSampleCount(await storableImage(typed, compression, context), context);
  const samples = chooseSamples(image, compression, context);
  const samplesPerPixel = image.palette ? 1 : (context.setting(keys.samplesPerPixel) ?? image.channels);
  const isJpeg = compression === COMPRESSION.jpeg;
  const interlace = context.setting(settings.interlace);
  // JPEG encoders put CMYK through a transform that TIFF has no name for, so each ink is coded as a grey picture.
  const wantsPlanes = interlace === "Plane" || interlace === "Partition" || (isJpeg && image.layout.model === "cmyk");
  const planar = wantsPlanes && samplesPerPixel > 1 && compression !== COMPRESSION.webp;
  let photometric: number = PHOTOMETRICS[image.layout.model];
  if (samples.bits === 1 && samplesPerPixel === 1 && !image.palette) photometric = PHOTOMETRIC.whiteIsZero;
  if (isJpeg && photometric === PHOTOMETRIC.rgb && !planar) photometric = PHOTOMETRIC.yCbCr;
  const tile = chooseTile(context);
  const rowBytes = packedLength(image.width * (planar ? 1 : samplesPerPixel), samples.bits);
  const keptAlpha = image.metadata.attributes.get(ALPHA_ATTRIBUTE) === "Associated" ? "associated" : "unassociated";
  return {
    ...samples,
    image: samples.sampleFormat === SAMPLE_FORMAT.float ? convertLayout(image, { sample: "f32" }) : image,
    width: image.width,
    height: image.height,
    order,
    samplesPerPixel,
    photometric,
    alpha: image.layout.alpha ? (context.setting(keys.alpha) ?? keptAlpha) : undefined,
    planar,
    tiled: tile !== undefined,
    segment: tile ?? { width: image.width, height: chooseStripHeight(image, rowBytes, compression, context) },
    compression,
    predictor: choosePredictor(image, { ...samples, compression }, context),
    lowBitFirst: !isJpeg && (context.setting(keys.fillOrder) ?? (isFax(compression) ? "lsb2msb" : "")) === "lsb2msb",
    t4Options: Number(context.setting(keys.groupThreeOptions)),
  };
}

async function storableImage(image: Image, compression: number, context: Context): Promise<Image> {
  if (isFax(compression)) return toBilevel(image, context);
  const models = ["gray", "rgb", "cmyk"] as const;
  if (compression === COMPRESSION.jpeg) return conform(image, { models, samples: ["u8"], alpha: false }, context);
  if (compression === COMPRESSION.webp) {
    return conform(image, { models: ["rgb"], samples: ["u8"], alpha: true }, context);
  }
  const shapesSamples = [keys.bitsPerSample, keys.sampleFormat, keys.samplesPerPixel].some((key) => context.has(key));
  const keepsPalette = image.palette !== undefined && !image.layout.alpha && !shapesSamples;
  const hasTwoColors = keepsPalette && paletteSize(image.palette) <= 2 && !context.has(settings.type);
  if (hasTwoColors && (await isBilevel(image))) return toBilevel(image, context);
  const depth = context.setting(keys.bitsPerSample) ?? context.setting(settings.depth);
  return conform(
    image,
    { models: keepsPalette ? [...models, "palette"] : models, samples: ["u8", "u16", "f32"], alpha: true },
    context.with(depth === undefined ? {} : { depth }),
  );
}

/** Drops or adds alpha, as `tiff:samples-per-pixel` needs. */
function withSampleCount(image: Image, context: Context): Image {
  const wanted = context.setting(keys.samplesPerPixel);
  if (wanted === undefined) return image;
  const colors = colorSamplesOf(PHOTOMETRICS[image.layout.model]);
  if (wanted < colors) {
    throw usage(`expected tiff:samples-per-pixel of at least ${colors} for this image, found ${wanted}`);
  }
  return convertLayout(image, { alpha: wanted > colors });
}

type SampleChoice = Pick<Storage, "bits" | "sampleFormat" | "range">;

function chooseSamples(image: Image, compression: number, context: Context): SampleChoice {
  const unsigned = (bits: number): SampleChoice => ({ bits, sampleFormat: SAMPLE_FORMAT.unsigned, range: undefined });
  const { palette, layout } = image;
  if (isFax(compression)) return unsigned(1);
  if (compression === COMPRESSION.jpeg || compression === COMPRESSION.webp) return unsigned(SAMPLE_BITS.u8);
  if (palette) return unsigned(INDEX_SIZES.find((bits) => paletteSize(palette) <= 2 ** bits) ?? SAMPLE_BITS.u8);
  const given = context.setting(keys.bitsPerSample);
  const usualFormat = layout.sample === "f32" && given === undefined ? "ieeefp" : "unsigned";
  const isFloat = (context.setting(keys.sampleFormat) ?? usualFormat) === "ieeefp";
  const depth = context.setting(settings.depth) ?? image.depth;
  const usualBits = SAMPLE_SIZES.find((bits) => bits >= Math.max(depth, isFloat ? SAMPLE_BITS.f32 : 0));
  const choice = unsigned(given ?? (depth === 1 && image.channels === 1 && !isFloat ? 1 : (usualBits ?? depth)));
  const range = sampleRange(context.setting(keys.minSampleValue) ?? 0, context.setting(keys.maxSampleValue) ?? 1);
  const samples = isFloat ? { ...choice, sampleFormat: SAMPLE_FORMAT.float, range } : choice;
  if (isStorable(samples)) return samples;
  throw usage(`expected tiff:bits-per-sample of ${isFloat ? "16, 24, 32" : "1 to 32"} or 64, found ${samples.bits}`);
}

function choosePredictor(image: Image, samples: SampleChoice & Pick<Storage, "compression">, context: Context): number {
  if (samples.compression !== COMPRESSION.lzw && samples.compression !== COMPRESSION.deflate) return PREDICTOR.none;
  const given = context.setting(keys.predictor);
  const usual = samples.sampleFormat === SAMPLE_FORMAT.float ? PREDICTOR.floatingPoint : PREDICTOR.horizontal;
  const predictor = given ?? (image.palette ? PREDICTOR.none : usual);
  if (canPredict({ ...samples, predictor })) return predictor;
  if (given !== undefined) throw usage(`tiff:predictor=${given} does not suit these ${samples.bits}-bit samples`);
  return PREDICTOR.none;
}

function chooseTile(context: Context): Size | undefined {
  const geometry = context.setting(keys.tileGeometry);
  const width = context.setting(keys.tileWidth) ?? geometry?.width;
  const height = context.setting(keys.tileHeight) ?? geometry?.height ?? geometry?.width;
  if ((width ?? height) === undefined && !context.setting(keys.tile)) return undefined;
  const onGrid = (side = USUAL_TILE_SIDE): number => Math.max(1, Math.floor(side / GRID)) * GRID;
  const tile = { width: onGrid(width), height: onGrid(height) };
  context.limits.checkSize(tile.width, tile.height);
  return tile;
}

function chooseStripHeight({ height }: Image, rowBytes: number, compression: number, context: Context): number {
  const given = context.setting(keys.rowsPerStrip);
  if (context.setting(keys.stripPerPage) ?? (isFax(compression) && given === undefined)) return height;
  const rows = given ?? Math.ceil(STRIP_BYTES / rowBytes);
  return Math.min(height, compression === COMPRESSION.jpeg ? Math.ceil(rows / GRID) * GRID : rows);
}
