// Each page is written as its directory and then its data, so a reader never has to seek backwards.
import { type ByteSink, type Context, type Image, PixelwrightError, settings } from "@pixelwright/core";
import { samplingOf, splitJpeg } from "../jpeg-markers.js";
import { type Field, type Flavor, longs, offsets, shorts } from "../structure/fields.js";
import { serializeDirectory, serializeHeader } from "../structure/serialize.js";
import { COMPRESSION, PHOTOMETRIC, SUBFILE, TAG } from "../structure/tags.js";
import { metadataFields, storageFields, yCbCrFields } from "./fields.js";
import { type Plan, planFor } from "./plan.js";
import { pyramidOf } from "./pyramid.js";
import { allSegments, encodedSegments, uncompressedLength } from "./segments.js";
import { Spool } from "./spool.js";

const LARGEST_CLASSIC_FILE = 2 ** 32 - 1;

export async function writePages(
  images: readonly Image[],
  sink: ByteSink,
  context: Context,
  format: string,
): Promise<void> {
  const order = context.setting(settings.endian) === "MSB" ? "big" : "little";
  const file = new FileWriter(sink, { order, big: format === "BIGTIFF" }, context);
  for (const [index, image] of images.entries()) {
    const isLast = index === images.length - 1;
    if (format !== "PTIF") {
      const role = images.length > 1 ? [longs(TAG.newSubfileType, SUBFILE.page)] : [];
      await file.writePage(image, [...role, shorts(TAG.pageNumber, [index, images.length])], isLast);
      continue;
    }
    for await (const level of pyramidOf(image, context)) {
      const role = level.isReduced ? [longs(TAG.newSubfileType, SUBFILE.reduced)] : [];
      await file.writePage(level.image, role, isLast && level.isSmallest);
    }
  }
}

class FileWriter {
  readonly #sink: ByteSink;
  readonly #flavor: Flavor;
  readonly #context: Context;
  #position = 0;

  constructor(sink: ByteSink, flavor: Flavor, context: Context) {
    this.#sink = sink;
    this.#flavor = flavor;
    this.#context = context;
  }

  async writePage(image: Image, role: readonly Field[], isLast: boolean): Promise<void> {
    const context = this.#context;
    const plan = await planFor(image, this.#flavor.order, context);
    const fields = [...role, ...storageFields(plan), ...(await metadataFields(plan.image.metadata, context))];
    if (plan.compression === COMPRESSION.none) {
      const lengths = allSegments(plan).map((segment) => uncompressedLength(plan, segment));
      await this.#writeDirectory(plan, fields, lengths, isLast);
      for await (const bytes of encodedSegments(plan, context)) await this.#sink.write(bytes);
      return;
    }
    const spool = new Spool(context);
    try {
      const lengths: number[] = [];
      for await (const bytes of encodedSegments(plan, context)) {
        if (lengths.length === 0 && plan.photometric === PHOTOMETRIC.yCbCr) {
          fields.push(...yCbCrFields(samplingOf(splitJpeg(bytes).header)));
        }
        lengths.push(bytes.length);
        await spool.add(bytes);
      }
      await this.#writeDirectory(plan, fields, lengths, isLast);
      await spool.copyTo(this.#sink);
    } finally {
      spool.release();
    }
  }

  /** Writes all that precedes a page's data, whose segments have these `lengths`, and counts the data as written. */
  async #writeDirectory(
    plan: Plan,
    fields: readonly Field[],
    lengths: readonly number[],
    isLast: boolean,
  ): Promise<void> {
    const flavor = this.#flavor;
    const lead = this.#position === 0 ? serializeHeader(flavor) : new Uint8Array(this.#position % 2);
    const at = this.#position + lead.length;
    const serialize = (dataStart: number, next: number): Uint8Array =>
      serializeDirectory([...fields, ...locationFields(plan, dataStart, lengths, flavor)], at, next, flavor);
    // A directory's length does not depend on the offsets in it.
    const dataStart = at + serialize(0, 0).length;
    const end = lengths.reduce((sum, length) => sum + length, dataStart);
    if (!flavor.big && end > LARGEST_CLASSIC_FILE) {
      throw new PixelwrightError(
        "limit",
        `a TIFF file holds at most 4 GiB, and this needs ${end} bytes; write BIGTIFF`,
      );
    }
    await this.#sink.write(lead);
    await this.#sink.write(serialize(dataStart, isLast ? 0 : end + (end % 2)));
    this.#position = end;
  }
}

function locationFields(plan: Plan, dataStart: number, lengths: readonly number[], flavor: Flavor): Field[] {
  const starts = new Array<number>(lengths.length);
  const counts = new Array<number>(lengths.length);
  let position = dataStart;
  for (const [made, { index }] of allSegments(plan).entries()) {
    starts[index] = position;
    counts[index] = lengths[made];
    position += lengths[made];
  }
  return [
    offsets(plan.tiled ? TAG.tileOffsets : TAG.stripOffsets, starts, flavor),
    offsets(plan.tiled ? TAG.tileByteCounts : TAG.stripByteCounts, counts, flavor),
  ];
}
