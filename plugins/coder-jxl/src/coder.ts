// This build of libjxl takes and gives one frame of 8-bit sRGB with alpha, whatever the file holds. A file that holds
// more is read by jxl-oxide.
import { readFile } from "node:fs/promises";
import decoderFactory from "@jsquash/jxl/codec/dec/jxl_dec.js";
import encoderFactory from "@jsquash/jxl/codec/enc/jxl_enc.js";
import {
  type Coder,
  type Context,
  corrupt,
  type Image,
  SAMPLE_BITS,
  type Size,
  settings,
  unsupported,
} from "@pixelwright/core";
import {
  conform,
  convertLayout,
  divideByAlpha,
  emscriptenStarter,
  fromDecoder,
  readAll,
  toRequestedType,
} from "@pixelwright/pixels";
import { unwrap, wrap } from "./container.js";
import { type Header, readHeader } from "./header.js";
import { readFrames } from "./read-frames.js";
import { decodingSpeed, effort } from "./settings.js";

interface Decoder {
  decode(file: Uint8Array): (Size & { data: Uint8ClampedArray }) | null;
}

interface Encoder {
  encode(rgba: Uint8Array, width: number, height: number, options: object): Uint8Array | null;
}

const RGBA = { model: "rgb", sample: "u8", alpha: true } as const;
const CHANNELS = 4;
/** libjxl holds the picture twice as floats, and the result exists on both sides. */
const WORKING_BYTES_PER_PIXEL = 40;
const DEFAULT_QUALITY = 75;
const LOSSLESS_QUALITY = 100;
/** The encoder needs a value for every option. These leave each to its own judgement. */
const UNTUNED = { epf: -1, lossyPalette: false, lossyModular: false, photonNoiseIso: 0 };

const wasmOf = (file: string) => (): Promise<Uint8Array<ArrayBuffer>> =>
  readFile(new URL(import.meta.resolve(`@jsquash/jxl/codec/${file}`)));
const startDecoder = emscriptenStarter<Decoder>({
  name: "libjxl",
  factory: decoderFactory,
  wasm: wasmOf("dec/jxl_dec.wasm"),
});
const startEncoder = emscriptenStarter<Encoder>({
  name: "libjxl",
  factory: encoderFactory,
  wasm: wasmOf("enc/jxl_enc.wasm"),
});

async function decode(
  codestream: Uint8Array,
  { width, height, isPremultiplied }: Header,
  context: Context,
): Promise<Uint8Array> {
  const run = await startDecoder(context, width * height * WORKING_BYTES_PER_PIXEL);
  const samples = run((decoder) => {
    const decoded = decoder.decode(codestream);
    if (decoded?.width !== width || decoded.height !== height) {
      throw corrupt(`the coded data of the ${width}x${height} picture is damaged or cut short`);
    }
    return new Uint8Array(decoded.data.buffer);
  });
  if (isPremultiplied) divideByAlpha(samples, CHANNELS);
  return samples;
}

async function encode(image: Image, context: Context): Promise<Uint8Array> {
  const { width, height } = image;
  const run = await startEncoder(context, width * height * WORKING_BYTES_PER_PIXEL);
  const samples = (await readAll(convertLayout(image, RGBA), context)) as Uint8Array;
  const options = {
    ...UNTUNED,
    quality: Math.min(LOSSLESS_QUALITY, context.setting(settings.quality) ?? DEFAULT_QUALITY),
    effort: context.setting(effort),
    decodingSpeedTier: context.setting(decodingSpeed),
    progressive: (context.setting(settings.interlace) ?? "None") !== "None",
  };
  return run((encoder) => {
    const codestream = encoder.encode(samples, width, height, options);
    if (!codestream) throw unsupported(`libjxl could not encode a picture of ${width}x${height}`);
    return codestream;
  });
}

/** Readers of JPEG XL disregard the orientation in EXIF, and this encoder cannot state one, so the pixels are turned. */
async function upright(image: Image, context: Context): Promise<Image> {
  return (image.metadata.orientation ?? 1) === 1 ? image : (await context.operate("autoOrient", image))[0];
}

const coder: Coder = {
  async *read(source, context) {
    context.limits.check("memory", source.size);
    const { codestream, profiles } = unwrap(await source.all());
    const header = readHeader(codestream);
    const { width, height, depth, alpha, isGray, animation } = header;
    if (animation || depth > SAMPLE_BITS.u8) {
      return yield* readFrames({ codestream, profiles }, header, source.name, context);
    }
    const parts = { width, height, layout: RGBA, metadata: { profiles, orientation: 1 } } as const;
    const rgba = fromDecoder(parts, () => decode(codestream, header, context));
    yield convertLayout(rgba, { model: isGray ? "gray" : "rgb", alpha });
  },

  async write([original], sink, context) {
    const typed = await toRequestedType(await upright(original, context), context);
    const image = await conform(typed, { models: ["rgb"], samples: ["u8"], alpha: true }, context);
    if (typed.depth > image.depth) {
      context.warn(`${sink.name}: JPEG XL is written with ${image.depth} bits of the image's ${typed.depth}`);
    }
    const { profiles } = image.metadata;
    if (profiles.has("icc")) {
      context.warn(`${sink.name}: JPEG XL is written as sRGB, without the ICC profile; convert with -profile first`);
    }
    await sink.write(wrap({ codestream: await encode(image, context), profiles }));
  },
};

export default coder;
