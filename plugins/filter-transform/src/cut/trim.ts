import {
  type Context,
  colorChannelCount,
  defineOperation,
  type Image,
  type Layout,
  type Point,
  param,
  type Rectangle,
  SAMPLE_MAX,
  type Samples,
  settings,
} from "@pixelwright/core";
import { cacheImage, intersect, type PixelCache, rowsOf, wholeOf, withoutPalette } from "@pixelwright/pixels";
import { cutFromCache } from "./cut.js";

/** Whether the pixel in column `x` of a row is too far from a corner's colour. */
type Differs = (row: Samples, x: number) => boolean;

const RGB_CHANNELS = 3;

export const trim = defineOperation({
  summary: "Remove edges that have the colour of the corners.",
  parameters: {
    fuzz: settings.fuzz.parameter,
    keepOffset: param.boolean().default(false).describe("Record where the result lay, as its page offset."),
  },
  primary: "fuzz",
  option: "-trim",
  apply: (image, { fuzz, keepOffset }, context) =>
    (keepOffset ? trimmedInPlace : trimmed)(image, fuzz, { x: 0, y: 0 }, context),
});

export async function trimmed(image: Image, fuzz: number, margin: Point, context: Context): Promise<Image> {
  const result = await trimmedInPlace(image, fuzz, margin, context);
  const isCut = result.width < image.width || result.height < image.height;
  return isCut ? result.withMetadata({ page: undefined }) : result;
}

/** An image of one colour has nothing to trim down to, and stays as it is. */
async function trimmedInPlace(image: Image, fuzz: number, margin: Point, context: Context): Promise<Image> {
  const cache = await cacheImage(image, context);
  const cached = image.rearrange({ bands: cache.bands });
  const content = await contentOf(cached, cache, fuzz, context);
  if (!content) return cached;
  const padded = {
    x: content.x - margin.x,
    y: content.y - margin.y,
    width: content.width + 2 * margin.x,
    height: content.height + 2 * margin.y,
  };
  const region = intersect(padded, wholeOf(image)) ?? content;
  if (region.width === image.width && region.height === image.height) return cached;
  return cutFromCache(image, region, async () => cache);
}

/** The top left corner decides the top and left edges, the top right the right, and the bottom left the bottom. */
async function contentOf(
  image: Image,
  cache: PixelCache,
  fuzz: number,
  context: Context,
): Promise<Rectangle | undefined> {
  const { width, height } = image;
  const direct = withoutPalette(image);
  const corner = async (x: number, y: number): Promise<Differs> => {
    const pixel = withoutPalette(cutFromCache(image, { x, y, width: 1, height: 1 }, async () => cache));
    const { value } = await rowsOf(pixel).next();
    return differsFrom(value, direct.layout, fuzz);
  };
  const [topLeft, topRight, bottomLeft] = await Promise.all([
    corner(0, 0),
    corner(width - 1, 0),
    corner(0, height - 1),
  ]);
  let [left, top, right, bottom] = [width, height, 0, 0];
  let y = 0;
  for await (const row of rowsOf(direct)) {
    left = firstDifference(row, topLeft, 0, left);
    right = firstDifference(row, topRight, width - 1, right - 1) + 1;
    if (y < top && left < width) top = y;
    if (firstDifference(row, bottomLeft, 0, width) < width) bottom = y + 1;
    y++;
    await context.pause();
  }
  return left < right && top < bottom ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

/** Searches from `start` towards `end`, and gives `end` when nothing before it differs. */
function firstDifference(row: Samples, differs: Differs, start: number, end: number): number {
  const step = Math.sign(end - start);
  let x = start;
  while (x !== end && !differs(row, x)) x += step;
  return x;
}

/** The distance is in RGB space, with colours weighed by alpha so that hidden ones do not count. */
function differsFrom(corner: Samples, layout: Layout, fuzz: number): Differs {
  const colors = colorChannelCount(layout);
  const max = SAMPLE_MAX[layout.sample];
  const limit = (fuzz * max) ** 2;
  const repeats = layout.model === "gray" ? RGB_CHANNELS : 1;
  const cornerAlpha = layout.alpha ? corner[colors] / max : 1;
  return (row, x) => {
    const at = x * corner.length;
    const alpha = layout.alpha ? row[at + colors] / max : 1;
    let squares = ((alpha - cornerAlpha) * max) ** 2;
    for (let channel = 0; channel < colors; channel++) {
      const difference = row[at + channel] * alpha - corner[channel] * cornerAlpha;
      squares += repeats * difference * difference;
    }
    return squares > limit;
  };
}
