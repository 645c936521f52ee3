// Finds room for a cache: in memory up to the Memory limit, and on disk beyond it.
import { allocateSamples, type Context, channelCount, Files, type Image, type ImageShape } from "@pixelwright/core";
import { rowLengthOf } from "../rows.js";
import { bytesPerSample } from "../samples.js";
import { allocateShared, canShareMemory } from "../shared-memory.js";
import { PixelCache } from "./cache.js";
import { DiskStore } from "./disk-store.js";
import { MemoryStore } from "./store.js";

export interface CacheOptions {
  /** Uses memory that other threads can see, where there is such a thing. It is slower to copy to and from. */
  readonly shared?: boolean;
}

/** A cache of zeros, which lasts until it is released or the job ends. */
export async function createCache(
  shape: ImageShape,
  context: Context,
  options: CacheOptions = {},
): Promise<PixelCache> {
  context.limits.checkSize(shape.width, shape.height);
  const bytes = rowLengthOf(shape) * shape.height * bytesPerSample(shape.layout.sample);
  const cache = inMemory(shape, bytes, context, options) ?? (await onDisk(shape, bytes, context));
  context.debug("cache", `${shape.width}x${shape.height}: ${bytes} bytes ${cache.samples ? "in memory" : "on disk"}`);
  context.defer(() => cache.release());
  return cache;
}

/** A cache that holds a copy of the image. */
export async function cacheImage(image: Image, context: Context, options?: CacheOptions): Promise<PixelCache> {
  const cache = await createCache(image, context, options);
  let y = 0;
  for await (const band of image.bands()) {
    const height = band.length / image.rowLength;
    cache.write({ x: 0, y, width: image.width, height }, band);
    y += height;
    await context.pause();
  }
  return cache;
}

function inMemory(shape: ImageShape, bytes: number, context: Context, options: CacheOptions): PixelCache | undefined {
  const release = context.limits.reserve("memory", bytes);
  if (!release) return undefined;
  const allocate = options.shared && canShareMemory() ? allocateShared : allocateSamples;
  try {
    const samples = allocate(shape.layout.sample, rowLengthOf(shape) * shape.height);
    return new PixelCache(shape, new MemoryStore(samples, shape.width, channelCount(shape.layout)), release);
  } catch (error) {
    release();
    // The runtime may have less to give than the limit allows.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

async function onDisk(shape: ImageShape, bytes: number, context: Context): Promise<PixelCache> {
  const { limits } = context;
  const files = await context.find(Files);
  if (!files) throw limits.exceeded("memory", limits.used("memory") + bytes);
  const releaseDisk = limits.reserve("disk", bytes);
  if (!releaseDisk) throw limits.exceeded("disk", limits.used("disk") + bytes);
  context.defer(releaseDisk);
  const releaseFile = limits.reserve("files", 1);
  if (!releaseFile) throw limits.exceeded("files", limits.used("files") + 1);
  context.defer(releaseFile);
  const store = new DiskStore(shape, files.temporary(), limits);
  return new PixelCache(shape, store, () => {
    releaseDisk();
    releaseFile();
    store.close();
  });
}
