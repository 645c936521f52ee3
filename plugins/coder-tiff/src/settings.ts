import { defineSetting, param } from "@pixelwright/core";

export const alpha = defineSetting({
  name: "tiff:alpha",
  summary: "The kind of alpha to write, or to assume in place of what a file states.",
  value: param.choice(["unspecified", "associated", "unassociated"]).optional(),
});

export const bitsPerSample = defineSetting({
  name: "tiff:bits-per-sample",
  summary: "Bits in each written sample: 1 to 32 or 64, and for floats 16, 24, 32 or 64.",
  value: param.integer({ min: 1, max: 64 }).optional(),
});

export const fillOrder = defineSetting({
  name: "tiff:fill-order",
  summary: "The order of the bits in a written byte. The default is lsb2msb for fax compression only.",
  value: param.choice(["msb2lsb", "lsb2msb"]).optional(),
});

export const groupThreeOptions = defineSetting({
  name: "tiff:group-three-options",
  summary: "For Fax compression, the sum of 1 for two-dimensional coding and 4 for byte-aligned rows.",
  value: param.choice(["0", "1", "4", "5"]).default("4"),
});

export const ignoreTags = defineSetting({
  name: "tiff:ignore-tags",
  summary: "The numbers of tags to ignore when reading.",
  value: param.numbers().optional(),
});

export const maxSampleValue = defineSetting({
  name: "tiff:max-sample-value",
  summary: "The stored value of full intensity, for float and signed samples.",
  value: param.number().optional(),
});

export const minSampleValue = defineSetting({
  name: "tiff:min-sample-value",
  summary: "The stored value of no intensity, for float and signed samples.",
  value: param.number().optional(),
});

export const minimumGeometry = defineSetting({
  name: "ptif:minimum-geometry",
  summary: "The least size of a pyramid's levels.",
  value: param.geometry().default("32x32"),
});

export const predictor = defineSetting({
  name: "tiff:predictor",
  summary: "For LZW and Zip: 1 is none, 2 horizontal differences, and 3 differences of floats.",
  value: param.integer({ min: 1, max: 3 }).optional(),
});

export const reportWarnings = defineSetting({
  name: "tiff:report-warnings",
  summary: "Warn even of flaws in a file that do no harm.",
  value: param.boolean().default(false),
});

export const rowsPerStrip = defineSetting({
  name: "tiff:rows-per-strip",
  summary: "Rows in each written strip, rounded up to a multiple of 16 for JPEG.",
  value: param.integer({ min: 1 }).optional(),
});

export const sampleFormat = defineSetting({
  name: "tiff:sample-format",
  summary: "Whether to write integers or floats. The default is floats only for an image of floats.",
  value: param.choice(["unsigned", "ieeefp"]).optional(),
});

export const samplesPerPixel = defineSetting({
  name: "tiff:samples-per-pixel",
  summary: "Samples in each written pixel. Alpha is dropped or added to fit, and any more are empty.",
  value: param.integer({ min: 1, max: 8 }).optional(),
});

export const stripPerPage = defineSetting({
  name: "tiff:strip-per-page",
  summary: "Write each page as one strip. This is the default for fax compression.",
  value: param.boolean().optional(),
});

export const tile = defineSetting({
  name: "tiff:tile",
  summary: "Write tiles in place of strips.",
  value: param.boolean().default(false),
});

export const tileGeometry = defineSetting({
  name: "tiff:tile-geometry",
  summary: "Write tiles of this size, rounded down to multiples of 16.",
  value: param.geometry().optional(),
});

export const tileHeight = defineSetting({
  name: "tiff:tile-height",
  summary: "Write tiles of this height, rounded down to a multiple of 16.",
  value: param.integer({ min: 1 }).optional(),
});

export const tileWidth = defineSetting({
  name: "tiff:tile-width",
  summary: "Write tiles of this width, rounded down to a multiple of 16.",
  value: param.integer({ min: 1 }).optional(),
});

export const webpLossless = defineSetting({
  name: "tiff:webp-lossless",
  summary: "With WebP compression, lose nothing.",
  value: param.boolean().default(false),
});
