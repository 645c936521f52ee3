import { type Context, type Image, SAMPLE_BITS } from "@pixelwright/core";
import { bandsFromRows, commonLayout, convertLayout, RowCursor, roundingFor } from "@pixelwright/pixels";

/** The weighted mean of images of one size, sample by sample, with the first one's metadata. */
export function mix(originals: readonly Image[], weights: readonly number[], context: Context): Image {
  const layout = commonLayout(originals);
  const images = originals.map((image) => convertLayout(image, layout));
  const [first] = images;
  const total = weights.reduce((sum, weight) => sum + weight);
  const bias = roundingFor(layout.sample);
  const bands = bandsFromRows(first, () => {
    const cursors = images.map((image) => new RowCursor(image, context));
    const sums = new Float64Array(first.rowLength);
    return async (row, y) => {
      sums.fill(0);
      for (const [index, cursor] of cursors.entries()) {
        const source = await cursor.row(y);
        const weight = weights[index];
        for (let at = 0; at < sums.length; at++) sums[at] += weight * source[at];
        if (y === first.height - 1) await cursor.close();
      }
      for (let at = 0; at < sums.length; at++) row[at] = sums[at] / total + bias;
    };
  });
  const depth = images.reduce((most, image) => Math.max(most, image.depth), SAMPLE_BITS.u8);
  return first.derive({ bands, depth });
}
