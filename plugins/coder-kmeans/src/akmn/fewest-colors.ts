import { type Context, type Image, SAMPLE_MAX } from "@pixelwright/core";
import { convertLayout, Quantizer, RowCursor, remember, rowsOf } from "@pixelwright/pixels";

const MOST_COLORS = 256;
const COLOR_CHANNELS = 3;
const DECIBELS_PER_DECADE = 10;

/** The 8-bit RGB image with the fewest colours, found by bisection, that keep the PSNR at `target` or above. */
export async function withFewestColors(original: Image, target: number, context: Context): Promise<Image> {
  const image = remember(original, context);
  const quantizer = await context.use(Quantizer);
  const reduce = async (colors: number, job: Context): Promise<Image> =>
    (await quantizer.quantize([image], { colors, dither: false }, job))[0];
  let [low, high] = [1, MOST_COLORS];
  while (low < high) {
    const colors = (low + high) >> 1;
    const reached = await context.job(async (job) => psnr(image, await reduce(colors, job), job));
    if (reached >= target) high = colors;
    else low = colors + 1;
  }
  const reduced = await reduce(low, context);
  const reached = low === MOST_COLORS ? await psnr(image, reduced, context) : target;
  if (reached < target) {
    context.warn(`${MOST_COLORS} colours reach only ${reached.toFixed(1)} dB of the ${target} asked for`);
  }
  return reduced;
}

/** Colours are weighed by their alpha, so what cannot be seen does not count. */
async function psnr(image: Image, reduced: Image, context: Context): Promise<number> {
  const { channels, layout } = image;
  const cursor = new RowCursor(convertLayout(reduced, layout), context);
  const max = SAMPLE_MAX.u8;
  let squares = 0;
  let y = 0;
  for await (const row of rowsOf(image)) {
    const other = await cursor.row(y++);
    for (let at = 0; at < row.length; at += channels) {
      const alpha = layout.alpha ? row[at + COLOR_CHANNELS] : max;
      const otherAlpha = layout.alpha ? other[at + COLOR_CHANNELS] : max;
      squares += (alpha - otherAlpha) ** 2;
      for (let sample = at; sample < at + COLOR_CHANNELS; sample++) {
        const difference = (row[sample] * alpha - other[sample] * otherAlpha) / max;
        squares += difference * difference;
      }
    }
  }
  return DECIBELS_PER_DECADE * Math.log10((max * max * image.rowLength * image.height) / squares);
}
