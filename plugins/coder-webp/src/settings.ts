import { defineSetting, type Parameter, param, type Setting } from "@pixelwright/core";

function key<Value, Input>(name: string, summary: string, value: Parameter<Value, Input>): Setting<Value | undefined> {
  return defineSetting({ name: `webp:${name}`, summary, value: value.optional() }) as Setting<Value | undefined>;
}

const upTo = (max: number, min = 0): Parameter<number> => param.integer({ min, max });
const percentage = upTo(100);
const flag = param.boolean();

/** By their number in libwebp. */
export const IMAGE_HINTS = ["default", "picture", "photo", "graph"] as const;

export const extent = key("extent", "Write the best quality that fits in this size, such as 200KB.", param.byteCount());
export const imageHint = key("image-hint", "What kind of picture the lossless encoder has.", param.choice(IMAGE_HINTS));

/** By the field of libwebp's configuration that each key sets. */
export const ENCODER_KEYS = {
  lossless: key("lossless", "Keep every visible pixel exactly; -quality then sets the effort.", flag),
  near_lossless: key("near-lossless", "Below 100, adjust pixels slightly before lossless coding.", percentage),
  exact: key("exact", "Keep the colours of wholly transparent pixels.", flag),
  method: key("method", "From fast to slow and small.", upTo(6)),
  target_size: key("target-size", "The size to aim for, in bytes.", upTo(2 ** 31 - 1)),
  target_PSNR: key("target-psnr", "The fidelity to aim for, in decibels.", param.number({ min: 0 })),
  pass: key("pass", "How many attempts to make at the target.", upTo(10, 1)),
  segments: key("segments", "How many classes of block get a quantiser of their own.", upTo(4, 1)),
  sns_strength: key("sns-strength", "How strongly bits move to where errors show.", percentage),
  filter_strength: key("filter-strength", "The strength of the deblocking filter.", percentage),
  filter_sharpness: key("filter-sharpness", "The sharpness of the deblocking filter; 0 is the sharpest.", upTo(7)),
  filter_type: key("filter-type", "0 for the simple deblocking filter, 1 for the strong one.", upTo(1)),
  autofilter: key("auto-filter", "Search for the best strength of the deblocking filter.", flag),
  alpha_compression: key("alpha-compression", "0 stores alpha as it is, 1 compresses it.", upTo(1)),
  alpha_filtering: key("alpha-filtering", "Prediction of alpha: 0 none, 1 fast, 2 best.", upTo(2)),
  alpha_quality: key("alpha-quality", "Below 100, alpha gets fewer levels.", percentage),
  preprocessing: key("preprocessing", "0 none, 1 smooth the segments, 2 dither.", upTo(7)),
  partitions: key("partitions", "The base 2 logarithm of the number of token partitions.", upTo(3)),
  partition_limit: key("partition-limit", "How much quality may be lost to fit the first partition.", percentage),
  emulate_jpeg_size: key("emulate-jpeg-size", "Aim for the size of a JPEG of the same -quality.", flag),
  low_memory: key("low-memory", "Use less memory and more time.", flag),
  use_sharp_yuv: key("use-sharp-yuv", "Convert to YUV slowly, with sharper colour edges.", flag),
};

export const SETTINGS = [extent, imageHint, ...Object.values(ENCODER_KEYS)];
