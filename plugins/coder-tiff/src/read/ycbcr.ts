// YCbCr that is not inside JPEG: TIFF 6.0, section 21.
import type { ChunkReader } from "@pixelwright/compress";
import {
  corrupt,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  type Size,
  sampleTypeOf,
  unsupported,
} from "@pixelwright/core";
import { clamp, LUMA } from "@pixelwright/pixels";
import { PHOTOMETRIC, PREDICTOR, TAG } from "../structure/tags.js";
import type { Page } from "./page.js";

const COMPONENTS = 3;
const CHROMA_SAMPLES = 2;
const FACTORS = [1, 2, 4];
const USUAL_FACTOR = 2;

export async function readSubsampling(page: Page): Promise<Size> {
  if (page.photometric !== PHOTOMETRIC.yCbCr) return { width: 1, height: 1 };
  const [width = USUAL_FACTOR, height = USUAL_FACTOR] = await page.directory.numbers(TAG.yCbCrSubsampling, 2);
  if (!FACTORS.includes(width) || !FACTORS.includes(height)) {
    throw corrupt(`expected chroma subsampling by 1, 2 or 4, found ${width}x${height}`);
  }
  const isPlain =
    page.bits === SAMPLE_BITS.u8 && page.samplesPerPixel === COMPONENTS && page.predictor === PREDICTOR.none;
  if (width * height > 1 && (page.planar || !isPlain)) {
    throw unsupported("subsampled YCbCr is supported only as three interleaved 8-bit samples, with no predictor");
  }
  return { width, height };
}

/** The data comes in units: a block of luma, and then one Cb and one Cr. */
export function subsampledLength({ segment }: Page, { width, height }: Size, rows: number): number {
  return Math.ceil(rows / height) * Math.ceil(segment.width / width) * (width * height + CHROMA_SAMPLES);
}

/** Rows with all three samples for every pixel. Chroma is repeated, as libtiff does. */
export async function* upsampledRows(reader: ChunkReader, page: Page, sampling: Size): AsyncGenerator<Uint8Array> {
  const lumaSamples = sampling.width * sampling.height;
  const units = new Uint8Array(subsampledLength(page, sampling, 1));
  const row = new Uint8Array(page.segment.width * COMPONENTS);
  try {
    while ((await reader.fill(units)) === units.length) {
      for (let y = 0; y < sampling.height; y++) {
        for (let x = 0; x < page.segment.width; x++) {
          const unit = Math.floor(x / sampling.width) * (lumaSamples + CHROMA_SAMPLES);
          row[x * COMPONENTS] = units[unit + y * sampling.width + (x % sampling.width)];
          row[x * COMPONENTS + 1] = units[unit + lumaSamples];
          row[x * COMPONENTS + 2] = units[unit + lumaSamples + 1];
        }
        yield row;
      }
    }
  } finally {
    await reader.close();
  }
}

/** Turns the first three samples of each pixel into RGB, in place. */
export async function yCbCrConverter({ directory, bits, samplesPerPixel }: Page): Promise<(samples: Samples) => void> {
  const [red = LUMA.red, green = LUMA.green, blue = LUMA.blue] = await directory.numbers(
    TAG.yCbCrCoefficients,
    COMPONENTS,
  );
  const [top, middle] = [2 ** bits - 1, 2 ** (bits - 1)];
  const stated = await directory.numbers(TAG.referenceBlackWhite, 2 * COMPONENTS);
  const [black = 0, white = top, blueZero = middle, blueFull = top, redZero = middle, redFull = top] = stated;
  const chromaReach = (middle - 1) / top;
  return (samples) => {
    const max = SAMPLE_MAX[sampleTypeOf(samples)];
    const code = top / max;
    const store = (level: number): number => (max === 1 ? level : Math.round(clamp(level, 0, 1) * max));
    for (let at = 0; at < samples.length; at += samplesPerPixel) {
      const luma = (samples[at] * code - black) / (white - black);
      const cb = ((samples[at + 1] * code - blueZero) * chromaReach) / (blueFull - blueZero);
      const cr = ((samples[at + 2] * code - redZero) * chromaReach) / (redFull - redZero);
      const r = luma + cr * (2 - 2 * red);
      const b = luma + cb * (2 - 2 * blue);
      samples[at] = store(r);
      samples[at + 1] = store((luma - red * r - blue * b) / green);
      samples[at + 2] = store(b);
    }
  };
}
