// No header: 240 rows of 256 RGB pixels, with six bits in each byte.
import { type Coder, type Context, corrupt, Image } from "@pixelwright/core";
import { conform, mapBands, readRows } from "@pixelwright/pixels";

const SHAPE = { width: 256, height: 240, layout: { model: "rgb", sample: "u8", alpha: false } } as const;
const HIGHEST_LEVEL = 63;
/** GraphicsMagick and ImageMagick both widen the samples with zeros. */
const UNUSED_BITS = 2;

function widen(level: number): number {
  if (level > HIGHEST_LEVEL) throw corrupt(`expected samples of at most ${HIGHEST_LEVEL}, found ${level}`);
  return level << UNUSED_BITS;
}

async function stretchedToScreen(image: Image, context: Context): Promise<Image> {
  if (image.width === SHAPE.width && image.height === SHAPE.height) return image;
  const [resized] = await context.operate("resize", image, { geometry: `${SHAPE.width}x${SHAPE.height}!` });
  return resized;
}

const coder: Coder = {
  async *read(source) {
    const stored = new Image({ ...SHAPE, bands: readRows(source, 0, SHAPE, { bits: 8 }) });
    const bands = mapBands(stored, SHAPE, (levels, samples) => samples.set(levels.map(widen)));
    yield new Image({ ...SHAPE, bands });
  },

  async write([original], sink, context) {
    const stretched = await stretchedToScreen(original, context);
    const image = await conform(stretched, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
    for await (const band of image.bands()) await sink.write(Uint8Array.from(band, (sample) => sample >> UNUSED_BITS));
  },
};

export default coder;
