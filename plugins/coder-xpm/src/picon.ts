// The picons archive asks for small icons in its own few colours, so that many fit on an 8-bit screen at once.
import type { Context, Image, Palette, Recipe } from "@pixelwright/core";
import {
  fromSamples,
  grayPalette,
  indexedShape,
  inRgbSpace,
  isGray,
  paletteSize,
  readAll,
  unpackPalette,
} from "@pixelwright/pixels";

const LARGEST_SIDE = 48;
const GRAYS = 16;
const HEX_RADIX = 16;
const COLORS = `000000 2f4f4f 7e7e7e 000080 0000ff 2e8b57 008000 32cd32 1e90ff 00ffff 708090 b22222 a0522d ff0000 ff6347
  800080 ff00ff cd853f ffa500 ffd700 ffff00 98fb98 87ceeb d2b48c ee82ee f5deb3 dcdcdc fffacd e6e6fa ffffff`;
const READ_COLORS: Recipe = { version: 1, steps: [{ step: "read", from: { slot: "colors" } }] };

function colorPalette(): Palette {
  const channels = Uint8Array.from(COLORS.matchAll(/\w\w/g), ([digits]) => Number.parseInt(digits, HEX_RADIX));
  return unpackPalette(channels, "rgb");
}

/** A picture with one pixel of each colour, and a transparent one if it is asked for. */
function swatchOf(opaque: Palette, alpha: boolean): Image {
  const palette = alpha ? Uint8Array.of(...opaque, 0, 0, 0, 0) : opaque;
  const width = paletteSize(palette);
  return fromSamples(indexedShape({ width, height: 1 }, palette), Uint8Array.from(Array(width).keys()));
}

export async function toPersonalIcon(original: Image, context: Context): Promise<Image> {
  let image = await inRgbSpace(original, context);
  if (Math.max(image.width, image.height) > LARGEST_SIDE) {
    [image] = await context.operate("resize", image, { geometry: `${LARGEST_SIDE}x${LARGEST_SIDE}` });
  }
  // It is read more than once, and is tiny by now.
  const small = fromSamples(image, await readAll(image, context));
  const swatch = swatchOf((await isGray(small)) ? grayPalette(GRAYS) : colorPalette(), small.layout.alpha);
  const redraw = async (job: Context): Promise<Image> => {
    const [mapped] = await job.operate("map", small, { palette: READ_COLORS });
    return fromSamples(mapped, await readAll(mapped, job));
  };
  return context.job(redraw, { inputs: { colors: [swatch] } });
}
