import { allocateSamples, type Image, type Rectangle, type Reducer, type Samples } from "@pixelwright/core";
import { bandHeight, type PixelCache } from "@pixelwright/pixels";

/** A rectangle that lies within the image, with its place in the image as its page. No row below it is read. */
export function cut(image: Image, region: Rectangle): Image {
  const { width, height } = region;
  const bands = (): AsyncGenerator<Samples> => bandsWithin(image, region);
  return image.rearrange({ width, height, bands, reduce: reducerOf(image, region), metadata: { page: region } });
}

/** As `cut`, from a cache of the image. */
export function cutFromCache(image: Image, region: Rectangle, open: () => Promise<PixelCache>): Image {
  const { width, height } = region;
  const step = bandHeight({ width, height, layout: image.layout });
  async function* bands(): AsyncGenerator<Samples> {
    const cache = await open();
    for (let top = 0; top < height; top += step) {
      yield cache.read({ ...region, y: region.y + top, height: Math.min(step, height - top) });
    }
  }
  return image.rearrange({ width, height, bands, metadata: { page: region } });
}

async function* bandsWithin(image: Image, region: Rectangle): AsyncGenerator<Samples> {
  const { rowLength, channels, layout } = image;
  const length = region.width * channels;
  const bottom = region.y + region.height;
  let buffer = allocateSamples(layout.sample, 0);
  let top = 0;
  for await (const band of image.bands()) {
    const first = Math.max(0, region.y - top);
    const rows = Math.min(band.length / rowLength, bottom - top) - first;
    if (buffer.length < rows * length) buffer = allocateSamples(layout.sample, rows * length);
    for (let row = 0; row < rows; row++) {
      const start = (first + row) * rowLength + region.x * channels;
      buffer.set(band.subarray(start, start + length), row * length);
    }
    if (rows > 0) yield buffer.subarray(0, rows * length);
    top += band.length / rowLength;
    if (top >= bottom) return;
  }
}

/** Lets a resize after the cut still start from a smaller decoding. */
function reducerOf(image: Image, region: Rectangle): Reducer {
  return (factor) => {
    const reduction = image.reduce?.(factor);
    if (!reduction) return undefined;
    const { window, image: small } = reduction;
    const across = window.width / image.width;
    const down = window.height / image.height;
    const [left, top] = [window.x + region.x * across, window.y + region.y * down];
    const [width, height] = [region.width * across, region.height * down];
    const [x, y] = [Math.floor(left), Math.floor(top)];
    const right = Math.min(small.width, Math.ceil(left + width));
    const bottom = Math.min(small.height, Math.ceil(top + height));
    return {
      image: cut(small, { x, y, width: right - x, height: bottom - y }),
      window: { x: left - x, y: top - y, width, height },
    };
  };
}
