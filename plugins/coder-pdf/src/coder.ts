// A frame for each page, which is rendered only if its pixels are read.
import { type Coder, type Context, decodeLatin1, Image, settings } from "@pixelwright/core";
import { bandsOfSamples, convertLayout, POINTS_PER_INCH, renderingDensity, withinExpansion } from "@pixelwright/pixels";
import { BYTES_PER_PIXEL, Document } from "./pdfium.js";
import { useCropBox } from "./settings.js";
import { userUnitOf } from "./user-unit.js";

/** Each strip interprets the whole page again, so strips are large: an A4 page at 300 dpi is one. */
const STRIP_BYTES = 48 * 1024 * 1024;
/** A strip exists in PDFium and in our copy, and transparency takes more of the same size. */
const STRIPS_IN_MEMORY = 4;
/** For each page by itself, since a blank page takes next to no bytes. */
const PIXELS_PER_BYTE = 32_768;
const TRAILER_BYTES = 2048;

function pageImage(document: Document, index: number, unit: number, context: Context): Image {
  const density = renderingDensity(context);
  const size = document.pageSize(index);
  const width = Math.max(1, Math.round((size.width * unit * density.x) / POINTS_PER_INCH));
  const height = Math.max(1, Math.round((size.height * unit * density.y) / POINTS_PER_INCH));
  const transparent = context.setting(settings.type)?.endsWith("Matte") ?? false;
  const smooth = context.setting(settings.antialias);
  const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha: true } } as const;
  const stripBytes = Math.min(STRIP_BYTES, context.limits.values.memory / STRIPS_IN_MEMORY);
  const rowsInStrip = Math.max(1, Math.floor(stripBytes / (width * BYTES_PER_PIXEL)));
  const rgba = new Image({
    ...shape,
    metadata: { resolution: { ...density, unit: "inch" } },
    *bands() {
      for (let top = 0; top < height; top += rowsInStrip) {
        const rows = Math.min(rowsInStrip, height - top);
        const pixels = document.render(index, { width, height, top, rows, transparent, smooth });
        yield* bandsOfSamples({ ...shape, height: rows }, pixels);
      }
    },
  });
  return convertLayout(rgba, { alpha: transparent });
}

const coder: Coder = {
  async *read(source, context) {
    context.limits.check("memory", source.size);
    const bytes = await source.all();
    const document = await Document.open(bytes, context.setting(settings.authenticate), context);
    // PDFium rebuilds what it can of a damaged file without saying so.
    if (!decodeLatin1(bytes.subarray(-TRAILER_BYTES)).includes("%%EOF")) {
      context.warn(`${source.name}: the document has no end marker, so it may be cut short and lack some content`);
    }
    if (!context.setting(useCropBox)) context.warn("pdf:use-cropbox=false has no effect: the crop box is read");
    const unit = await userUnitOf(bytes, source.name, context);
    for (let index = 0; index < document.pageCount; index++) {
      const frames = [pageImage(document, index, unit, context)];
      yield* context.has(settings.density) ? frames : withinExpansion(frames, source, context, PIXELS_PER_BYTE);
    }
  },
};

export default coder;
