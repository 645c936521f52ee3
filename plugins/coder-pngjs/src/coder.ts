import { Deflate } from "@pixelwright/compress";
import {
  type Coder,
  type Context,
  corrupt,
  Image,
  messageOf,
  SAMPLE_BITS,
  type Samples,
  settings,
  unsupported,
} from "@pixelwright/core";
import { conform, convertLayout, fromSamples, readAll, toRequestedType } from "@pixelwright/pixels";
import { type PackerOptions, PNG } from "pngjs";
import { checkDataLength, type Outline, outlineOf } from "./outline.js";

const RGBA_CHANNELS = 4;
const COLOR_TYPES = { gray: [0, 4], rgb: [2, 6] } as const;
const QUALITY = { standard: 75, radix: 10, highestLevel: 9, lastFilter: 4 };
const ADAPTIVE_FILTER = -1;
const STRATEGY = { standard: 0, huffmanOnly: 2 };

/** pngjs blackens the pixels that it makes transparent. */
function restoreKey(rgba: Samples, key: readonly number[]): void {
  for (let at = 0; at < rgba.length; at += RGBA_CHANNELS) if (rgba[at + key.length] === 0) rgba.set(key, at);
}

function decode({ file, layout, key }: Outline): Samples {
  try {
    const { data } = PNG.sync.read(Buffer.from(file), { skipRescale: layout.sample === "u16" });
    if (key) restoreKey(data, key);
    return layout.sample === "u16" ? data : new Uint8Array(data.buffer, data.byteOffset, data.length);
  } catch (error) {
    throw corrupt(`pngjs cannot read the file: ${messageOf(error)}`);
  }
}

/** The tens of -quality are the deflate level, and its units the row filter. */
function compressionFor(context: Context): PackerOptions {
  const quality = Math.floor(context.setting(settings.quality) ?? QUALITY.standard);
  const level = Math.min(QUALITY.highestLevel, Math.floor(quality / QUALITY.radix));
  const filter = quality % QUALITY.radix;
  return {
    deflateLevel: Math.max(1, level),
    deflateStrategy: level === 0 ? STRATEGY.huffmanOnly : STRATEGY.standard,
    filterType: filter > QUALITY.lastFilter ? ADAPTIVE_FILTER : filter,
  };
}

const coder: Coder = {
  async *read(source, context) {
    const outline = outlineOf(await source.all());
    const { width, height, layout, gamma } = outline;
    yield new Image({
      width,
      height,
      layout,
      metadata: { gamma, compression: "Zip" },
      async *bands() {
        context.limits.check("memory", width * height * RGBA_CHANNELS * (layout.sample === "u16" ? 2 : 1));
        await checkDataLength(outline, await context.use(Deflate));
        const rgba = fromSamples({ width, height, layout: { ...layout, model: "rgb", alpha: true } }, decode(outline));
        yield* convertLayout(rgba, layout).bands();
      },
    });
  },

  async write([original], sink, context) {
    if ((context.setting(settings.interlace) ?? "None") !== "None") throw unsupported("pngjs cannot interlace");
    const typed = await toRequestedType(original, context);
    const image = await conform(typed, { models: ["gray", "rgb"], samples: ["u8", "u16"], alpha: true }, context);
    const { width, height, layout, metadata } = image;
    if (metadata.profiles.size > 0) context.warn(`${sink.name}: pngjs writes no profiles`);
    const colorType = COLOR_TYPES[layout.model === "gray" ? "gray" : "rgb"][Number(layout.alpha)];
    // pngjs takes 16-bit samples in the machine's byte order, and swaps them only on its way from RGBA to another type.
    const samples = await readAll(convertLayout(image, { model: "rgb", alpha: true }), context);
    const picture = { width, height, gamma: metadata.gamma, data: Buffer.from(samples.buffer) };
    const bitDepth = SAMPLE_BITS[layout.sample] as PackerOptions["bitDepth"];
    await sink.write(PNG.sync.write(picture as PNG, { ...compressionFor(context), colorType, bitDepth }));
  },
};

export default coder;
