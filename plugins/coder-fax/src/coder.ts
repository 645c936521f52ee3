// Bare one-dimensional Group 3 data (ITU-T T.4), as fax modems send and receive it.
import { CcittDecoder, CcittEncoder, transformChunks } from "@pixelwright/compress";
import { type Coder, Image, type Layout, type Resolution } from "@pixelwright/core";
import { bandsOfStream, mapRows, packedRows, toBilevel } from "@pixelwright/pixels";
import { inHighFirstOrder, pagesOf, survey } from "./pages.js";

const LAYOUT: Layout = { model: "gray", sample: "u8", alpha: false };
const ROWS = { bits: 1, inverted: true };
const FINE: Resolution = { x: 204, y: 196, unit: "inch" };
const WHITE = 255;
/** A fax machine expects rows of at least this many pixels. */
const STANDARD_WIDTH = 1728;
/** GraphicsMagick reads every fax onto a page this wide, and scripts crop from that. */
const CANVAS_WIDTH = 2592;

function widened(image: Image): Image {
  if (image.width >= STANDARD_WIDTH) return image;
  const shape = { ...image, width: STANDARD_WIDTH };
  return image.rearrange({
    width: shape.width,
    bands: mapRows(image, shape, (row, target) => target.fill(WHITE).set(row)),
  });
}

const coder: Coder = {
  async *read(source, context) {
    for (const page of pagesOf(await inHighFirstOrder(await source.all(), context))) {
      const { width, height, damagedRows } = await survey(page, context);
      if (damagedRows > 0) context.warn(`${source.name}: ${damagedRows} of the fax's ${height} rows are damaged`);
      if (!page.isClosed) context.warn(`${source.name}: the page has no end mark, so rows may be missing`);
      const shape = { width: Math.max(width, CANVAS_WIDTH), height, layout: LAYOUT };
      // Rows shorter than the canvas are expected, and damaged ones have been counted.
      const options = { scheme: "group3", columns: shape.width, rows: height, onUnevenRow: (): void => {} } as const;
      const bands = bandsOfStream(() => transformChunks(new CcittDecoder(options), [page.codes]), shape, ROWS);
      yield new Image({ ...shape, depth: 1, metadata: { resolution: FINE, compression: "Fax" }, bands });
    }
  },

  async write(images, sink, context) {
    for (const original of images) {
      const image = widened(await toBilevel(original, context));
      const encoder = new CcittEncoder({ scheme: "group3", columns: image.width });
      for await (const codes of transformChunks(encoder, packedRows(image, ROWS, context))) await sink.write(codes);
    }
  },
};

export default coder;
