import { type ByteSource, type Context, corrupt, Image, type Samples } from "@pixelwright/core";
import { withinExpansion } from "@pixelwright/pixels";
import * as keys from "../settings.js";
import { type Directory, readDirectory, readHeader } from "../structure/directory.js";
import { TAG } from "../structure/tags.js";
import { refuseCameraRaw } from "./camera-raw.js";
import { readMetadata } from "./metadata.js";
import { readPage, tolerate } from "./page.js";
import { interpretationOf } from "./photometric.js";
import { storedBands } from "./raster.js";

/** Pages may share a profile or a table, but thousands that share a large one are a bomb. */
const SHARED_TAG_BYTES = 32 * 2 ** 20;

export function readPages(source: ByteSource, context: Context): AsyncGenerator<Image> {
  return withinExpansion(pagesOf(source, context), source, context);
}

async function* pagesOf(source: ByteSource, context: Context): AsyncGenerator<Image> {
  const file = await readHeader(source);
  const seen = new Set<number>();
  for (let offset = file.firstDirectory; offset !== 0; ) {
    if (seen.has(offset)) {
      tolerate("the last page points back to an earlier one", source, context);
      return;
    }
    seen.add(offset);
    const directory = await readDirectory(file, offset, context.setting(keys.ignoreTags));
    if (seen.size === 1) await refuseCameraRaw(directory, source);
    if (directory.has(TAG.imageWidth)) yield await imageOf(directory, context);
    else if (seen.size === 1) throw corrupt(`expected the directory of a picture at byte ${offset}, found no width`);
    else context.warn(`${source.name}: the directory at byte ${offset} holds no picture, and is skipped`);
    context.limits.check("frames", seen.size);
    if (file.tally.bytes > 2 * source.size + SHARED_TAG_BYTES) {
      throw corrupt("the tags of its pages hold far more than the whole file does");
    }
    offset = directory.next;
  }
}

async function imageOf(directory: Directory, context: Context): Promise<Image> {
  const page = await readPage(directory, context);
  const { convert, ...appearance } = await interpretationOf(page, context);
  async function* bands(): AsyncGenerator<Samples> {
    for await (const band of storedBands(page, context)) yield convert(band);
  }
  const metadata = await readMetadata(page, context);
  return new Image({ width: page.width, height: page.height, ...appearance, metadata, bands });
}
