// From a directory's tags to the way its samples are stored, refusing what cannot be read.
import { type ByteSource, type Context, corrupt, type Size, unsupported } from "@pixelwright/core";
import { canPredict } from "../predictor.js";
import { isStorable, sampleRange } from "../samples.js";
import * as keys from "../settings.js";
import { colorSamplesOf, type SampleRange, type Storage } from "../storage.js";
import type { Directory } from "../structure/directory.js";
import {
  ALPHA_KINDS,
  type AlphaKind,
  COMPRESSION,
  FILL_ORDER,
  PHOTOMETRIC,
  PLANAR,
  PREDICTOR,
  SAMPLE_FORMAT,
  TAG,
} from "../structure/tags.js";
import { type Scheme, schemeOf } from "./schemes.js";

export interface Page extends Storage {
  readonly directory: Directory;
  readonly scheme: Scheme;
}

const MOST_SAMPLES_PER_PIXEL = 512;

/** Notes a flaw that changes nothing in the picture. */
export function tolerate(flaw: string, source: ByteSource, context: Context): void {
  if (context.setting(keys.reportWarnings)) context.warn(`${source.name}: ${flaw}`);
  else context.debug("coder", `${source.name}: ${flaw}`);
}

export async function readPage(directory: Directory, context: Context): Promise<Page> {
  const size = { width: await directory.integer(TAG.imageWidth), height: await directory.integer(TAG.imageLength) };
  context.limits.checkSize(size.width, size.height);
  const compression = await directory.integer(TAG.compression, COMPRESSION.none);
  const scheme = schemeOf(compression);
  const samples = await readSampleTags(directory, compression);
  const photometric = await readPhotometric(directory, samples.samplesPerPixel, scheme, context);
  const planar = (await directory.integer(TAG.planarConfiguration, PLANAR.chunky)) === PLANAR.separate;
  const page: Page = {
    ...size,
    ...samples,
    directory,
    scheme,
    compression,
    photometric,
    order: directory.file.order,
    range: await readRange(directory, samples, context),
    alpha: await readAlpha(directory, samples.samplesPerPixel - colorSamplesOf(photometric), context),
    planar: planar && samples.samplesPerPixel > 1,
    tiled: directory.has(TAG.tileWidth),
    segment: await readSegmentSize(directory, size, context),
    predictor: scheme.predicts ? (await directory.integer(TAG.predictor, 0)) || PREDICTOR.none : PREDICTOR.none,
    lowBitFirst: (await directory.number(TAG.fillOrder)) === FILL_ORDER.lowFirst,
    t4Options: await directory.integer(TAG.t4Options, 0),
  };
  if (!canPredict(page)) throw unsupported(`predictor ${page.predictor} is not supported for ${page.bits}-bit samples`);
  return page;
}

type SampleTags = Pick<Storage, "samplesPerPixel" | "bits" | "sampleFormat">;

async function readSampleTags(directory: Directory, compression: number): Promise<SampleTags> {
  const isOldColorJpeg =
    compression === COMPRESSION.oldJpeg && (await directory.number(TAG.photometric)) === PHOTOMETRIC.yCbCr;
  const samplesPerPixel = await directory.integer(
    TAG.samplesPerPixel,
    isOldColorJpeg ? colorSamplesOf(PHOTOMETRIC.yCbCr) : 1,
  );
  if (samplesPerPixel < 1 || samplesPerPixel > MOST_SAMPLES_PER_PIXEL) {
    throw corrupt(`expected 1 to ${MOST_SAMPLES_PER_PIXEL} samples in a pixel, found ${samplesPerPixel}`);
  }
  // One value often stands for all the samples, though there should be one for each.
  const sharedValue = async (tag: number, what: string): Promise<number> => {
    const values = await directory.numbers(tag, samplesPerPixel);
    if (new Set(values).size > 1) throw unsupported(`samples of different ${what} (${values}) are not supported`);
    return directory.integer(tag, 1);
  };
  const bits = await sharedValue(TAG.bitsPerSample, "sizes");
  const sampleFormat = await sharedValue(TAG.sampleFormat, "formats");
  if (sampleFormat > SAMPLE_FORMAT.untyped) throw unsupported("complex samples are not supported");
  if (!isStorable({ bits, sampleFormat })) throw unsupported(`samples of ${bits} bits are not supported`);
  return { samplesPerPixel, bits, sampleFormat };
}

async function readPhotometric(
  directory: Directory,
  samples: number,
  scheme: Scheme,
  context: Context,
): Promise<number> {
  let guess: number = scheme.bilevel ? PHOTOMETRIC.whiteIsZero : PHOTOMETRIC.blackIsZero;
  if (directory.has(TAG.colorMap)) guess = PHOTOMETRIC.palette;
  if (samples >= colorSamplesOf(PHOTOMETRIC.rgb)) guess = PHOTOMETRIC.rgb;
  if (!directory.has(TAG.photometric)) {
    tolerate("the page does not state its colour model", directory.file.source, context);
  }
  const photometric = await directory.integer(TAG.photometric, guess);
  if (samples >= colorSamplesOf(photometric)) return photometric;
  // Luma or lightness may stand alone.
  if (samples === 1 && photometric !== PHOTOMETRIC.rgb && photometric !== PHOTOMETRIC.separated) {
    return PHOTOMETRIC.blackIsZero;
  }
  throw unsupported(`expected ${colorSamplesOf(photometric)} samples for photometric ${photometric}, found ${samples}`);
}

/** A lone extra sample of no stated kind is alpha, as GraphicsMagick writes it. Several are bands of other data. */
async function readAlpha(directory: Directory, extras: number, context: Context): Promise<AlphaKind | undefined> {
  if (extras === 0) return undefined;
  const code = (await directory.number(TAG.extraSamples)) ?? (await directory.number(TAG.matteing)) ?? 0;
  const stated = ALPHA_KINDS[code] ?? "unassociated";
  return context.setting(keys.alpha) ?? (stated === "unspecified" && extras > 1 ? undefined : stated);
}

async function readRange(
  directory: Directory,
  samples: SampleTags,
  context: Context,
): Promise<SampleRange | undefined> {
  const [min, max] = [context.setting(keys.minSampleValue), context.setting(keys.maxSampleValue)];
  if (samples.sampleFormat === SAMPLE_FORMAT.signed && (min ?? max) !== undefined) {
    const half = 2 ** (samples.bits - 1);
    return sampleRange(min ?? -half, max ?? half - 1) ?? { min: 0, max: 1 };
  }
  if (samples.sampleFormat !== SAMPLE_FORMAT.float) return undefined;
  const lows = await directory.numbers(TAG.sMinSampleValue, samples.samplesPerPixel);
  const highs = await directory.numbers(TAG.sMaxSampleValue, samples.samplesPerPixel);
  const [low, high] = [lows.length > 0 ? Math.min(...lows) : 0, highs.length > 0 ? Math.max(...highs) : 1];
  const usable = low < high && Number.isFinite(high - low);
  return sampleRange(min ?? (usable ? low : 0), max ?? (usable ? high : 1));
}

async function readSegmentSize(directory: Directory, { width, height }: Size, context: Context): Promise<Size> {
  if (!directory.has(TAG.tileWidth)) {
    return { width, height: Math.min(height, (await directory.integer(TAG.rowsPerStrip, 0)) || height) };
  }
  const tile = { width: await directory.integer(TAG.tileWidth), height: await directory.integer(TAG.tileLength) };
  if (tile.width * tile.height === 0) {
    throw corrupt(`expected a size for the tiles, found ${tile.width}x${tile.height}`);
  }
  context.limits.checkSize(tile.width, tile.height);
  return tile;
}
