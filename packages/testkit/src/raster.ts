import assert from "node:assert/strict";
import type { Context, Image, ImageShape, Metadata, Samples } from "@pixelwright/core";
import { PALETTE_ENTRY_LENGTH, readAll } from "@pixelwright/pixels";

/** An image's header and all its samples, which outlive the job that made them. */
export interface Raster extends ImageShape {
  readonly depth: number;
  readonly metadata: Metadata;
  readonly samples: Samples;
}

/** What `read(...)` and its chained methods return. */
export interface ImageChain {
  withImages<Result>(work: (images: Image[], context: Context) => Promise<Result>): Promise<Result>;
}

async function rasterOf(image: Image, context: Context): Promise<Raster> {
  const { width, height, layout, palette, depth, metadata } = image;
  return { width, height, layout, palette, depth, metadata, samples: await readAll(image, context) };
}

export async function rastersOf(images: readonly Image[], context: Context): Promise<Raster[]> {
  const rasters: Raster[] = [];
  for (const image of images) rasters.push(await rasterOf(image, context));
  return rasters;
}

/** Every frame that a chain gives. */
export function framesOf(chain: ImageChain): Promise<Raster[]> {
  return chain.withImages(rastersOf);
}

/** The samples of a picture, or of a chain's first frame, as a plain array. */
export async function samplesOf(subject: Image | ImageChain): Promise<number[]> {
  if ("withImages" in subject) return subject.withImages(([image]) => samplesOf(image));
  const bands: number[][] = [];
  for await (const band of subject.bands()) bands.push(Array.from(band));
  return bands.flat();
}

function differences(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  assert.equal(a.length, b.length, `expected as many samples on both sides, found ${a.length} and ${b.length}`);
  return new Float64Array(a.length).map((_, at) => Math.abs(a[at] - b[at]));
}

export function largestDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return differences(a, b).reduce((largest, difference) => Math.max(largest, difference), 0);
}

const BYTE_PEAK = 255;
const DECIBELS_IN_BEL = 10;

/** The peak signal-to-noise ratio in decibels, for samples that run up to `peak`. Equal samples give Infinity. */
export function psnr(a: ArrayLike<number>, b: ArrayLike<number>, peak = BYTE_PEAK): number {
  const meanSquare = differences(a, b).reduce((sum, difference) => sum + difference ** 2, 0) / a.length;
  return DECIBELS_IN_BEL * Math.log10(peak ** 2 / meanSquare);
}

export function sameSamples(a: Samples, b: Samples): boolean {
  const bytesOf = ({ buffer, byteOffset, byteLength }: Samples): Buffer => Buffer.from(buffer, byteOffset, byteLength);
  return bytesOf(a).equals(bytesOf(b));
}

/** Whether each of `frames` is the same as the frame in its place in `whole`. */
export function isStartOf(frames: readonly Raster[], whole: readonly Raster[]): boolean {
  return frames.every(
    ({ width, samples }, index) => whole[index]?.width === width && sameSamples(samples, whole[index].samples),
  );
}

export function assertIndexesFit({ palette, samples }: Raster): void {
  if (!palette) return;
  const entries = palette.length / PALETTE_ENTRY_LENGTH;
  const stray = samples.find((index) => index >= entries);
  assert(stray === undefined, `the index ${stray} has no entry in a palette of ${entries}`);
}

/** Reads every image twice, as an operation with two passes would. */
export async function rastersReadTwice(images: readonly Image[], context: Context): Promise<Raster[]> {
  const rasters = await rastersOf(images, context);
  assert(isStartOf(await rastersOf(images, context), rasters), "a second pass over the bands gave other samples");
  for (const raster of rasters) {
    assertIndexesFit(raster);
    assert(!raster.samples.some(Number.isNaN), "a sample is not a number");
  }
  return rasters;
}
