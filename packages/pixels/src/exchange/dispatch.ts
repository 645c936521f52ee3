import {
  allocateSamples,
  type ColorModel,
  type Context,
  channelCount,
  type Image,
  type Rectangle,
  SAMPLE_MAX,
  type Samples,
  type SampleType,
} from "@pixelwright/core";
import { inRgbSpace } from "../coding/conform.js";
import { directLayout, pixelConverter } from "../color/convert.js";
import { checkRegionWithin, wholeOf } from "../geometry/region.js";
import { RowCursor } from "../row-cursor.js";
import { type Channel, copyChannel, maximumOf, type PixelArray, parseMap } from "./channel-map.js";
import type { ImageDataLike } from "./constitute.js";

export interface DispatchRequest<Pixels extends PixelArray> {
  /** The order of the channels, such as `BGRP`. */
  readonly map: string;
  /** The array's constructor, such as `Uint16Array`. */
  readonly type: (new (length: number) => Pixels) & { readonly BYTES_PER_ELEMENT: number };
  /** The default is the whole image. */
  readonly region?: Rectangle | undefined;
}

/** One row in one colour model, with alpha. */
interface Rendering {
  readonly samples: Samples;
  readonly step: number;
  render(row: Samples): void;
}

/** The pixels of an image in a new array, which is the caller's to keep. */
export async function dispatch<Pixels extends PixelArray>(
  original: Image,
  { map, type, region = wholeOf(original) }: DispatchRequest<Pixels>,
  context: Context,
): Promise<Pixels> {
  checkRegionWithin(region, original);
  const entries = parseMap(map);
  const rowLength = region.width * entries.length;
  context.limits.check("memory", rowLength * region.height * type.BYTES_PER_ELEMENT);
  const pixels = new type(rowLength * region.height);
  const image = await inRgbSpace(original, context);

  // Channels are mixed in 16 bits when the caller wants more than 8, which hold 8-bit values exactly.
  const own = directLayout(image);
  const sample = own.sample === "u8" && maximumOf(pixels) !== SAMPLE_MAX.u8 ? "u16" : own.sample;
  const renderings = new Map<ColorModel, Rendering>();
  const alphaModel = entries.find((entry) => entry.kind === "color")?.model ?? own.model;
  const channels = entries.map((entry): Channel | undefined => {
    if (entry.kind === "padding") return undefined;
    const model = entry.kind === "color" ? entry.model : alphaModel;
    const rendering = renderings.get(model) ?? renderingOf(image, model, sample, region.width);
    renderings.set(model, rendering);
    return { ...rendering, start: entry.kind === "color" ? entry.channel : rendering.step - 1 };
  });

  const cursor = new RowCursor(image, context);
  for (let row = 0; row < region.height; row++) {
    const whole = await cursor.row(region.y + row);
    const wanted = whole.subarray(region.x * image.channels, (region.x + region.width) * image.channels);
    for (const rendering of renderings.values()) rendering.render(wanted);
    for (const [index, channel] of channels.entries()) {
      const target = { samples: pixels, start: row * rowLength + index, step: entries.length };
      if (channel) copyChannel(channel, target, region.width, entries[index].kind === "opacity");
    }
    await context.pause();
  }
  await cursor.close();
  return pixels;
}

/** What `new ImageData(data, width, height)` takes. */
export async function toImageData(image: Image, context: Context): Promise<ImageDataLike> {
  const type: DispatchRequest<ImageDataLike["data"]>["type"] = Uint8ClampedArray;
  return { width: image.width, height: image.height, data: await dispatch(image, { map: "RGBA", type }, context) };
}

function renderingOf(image: Image, model: ColorModel, sample: SampleType, width: number): Rendering {
  const layout = { model, sample, alpha: true };
  const convert = pixelConverter(image.layout, layout, image.palette);
  const step = channelCount(layout);
  const samples = allocateSamples(sample, width * step);
  return { samples, step, render: (row) => convert(row, samples) };
}
