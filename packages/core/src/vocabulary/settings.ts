// The settings that many plugins read, exported together as `settings`. A plugin declares any others itself.

import { defineSetting } from "../declare/setting.js";
import { GRAVITIES } from "./gravity.js";
import * as param from "./parameters.js";

export const adjoin = defineSetting({
  name: "adjoin",
  summary: "Write all frames into one file; +adjoin writes a file for each.",
  value: param.boolean().default(true),
});

export const antialias = defineSetting({
  name: "antialias",
  summary: "Smooth the edges of shapes and text.",
  value: param.boolean().default(true),
});

export const authenticate = defineSetting({
  name: "authenticate",
  summary: "The password of an encrypted input.",
  value: param.text().optional(),
});

export const background = defineSetting({
  name: "background",
  summary: "The colour behind the image.",
  value: param.color().default("white"),
});

export const borderColor = defineSetting({
  name: "bordercolor",
  summary: "The colour of borders.",
  value: param.color().default("#dfdfdf"),
});

export const compress = defineSetting({
  name: "compress",
  summary: "The compression to write with, in formats that offer a choice.",
  value: param
    .choice(
      [
        "None",
        "BZip",
        "Fax",
        "Group4",
        "JBIG",
        "JPEG",
        "JPEG2000",
        "Lossless",
        "LZMA",
        "LZW",
        "RLE",
        "WebP",
        "Zip",
        "ZSTD",
      ],
      { Group3: "Fax", BZip2: "BZip", LosslessJPEG: "Lossless", RunlengthEncoded: "RLE", JBIG1: "JBIG", GZip: "Zip" },
    )
    .optional(),
  option: ["-compress <value>", { syntax: "+compress", fixed: { value: "None" } }],
});

export const density = defineSetting({
  name: "density",
  summary: "The resolution at which to render a document, or to record in an image.",
  value: param.pair({ min: 0 }).optional(),
});

export const depth = defineSetting({
  name: "depth",
  summary: "Bits in each sample.",
  value: param.integer({ min: 1, max: 64 }).optional(),
});

export const dither = defineSetting({
  name: "dither",
  summary: "Spread the error when reducing colours.",
  value: param.boolean().default(true),
});

export const endian = defineSetting({
  name: "endian",
  summary: "The byte order, in formats that offer a choice.",
  value: param.choice(["MSB", "LSB", "Native"]).optional(),
});

export const fill = defineSetting({
  name: "fill",
  summary: "The colour to paint with.",
  value: param.color().default("black"),
  option: ["-fill <value>", "+fill", "-pen <value>"],
});

export const font = defineSetting({
  name: "font",
  summary: "The name or the file of the font for text.",
  value: param.file().optional(),
});

export const fuzz = defineSetting({
  name: "fuzz",
  summary: "Colours within this distance count as equal.",
  value: param.level().default(0),
});

export const gravity = defineSetting({
  name: "gravity",
  summary: "The side or corner from which offsets are measured.",
  value: param.choice(GRAVITIES, { Centre: "Center" }).default("NorthWest"),
});

export const interlace = defineSetting({
  name: "interlace",
  summary: "How rows or channels are interleaved in the file.",
  value: param.choice(["None", "Line", "Plane", "Partition"]).optional(),
  option: ["-interlace <value>", { syntax: "+interlace", fixed: { value: "None" } }],
});

export const matteColor = defineSetting({
  name: "mattecolor",
  summary: "The colour of frames.",
  value: param.color().default("#bdbdbd"),
});

export const page = defineSetting({
  name: "page",
  summary: "The size of the page and the image's place on it.",
  value: param.page().optional(),
});

export const pointSize = defineSetting({
  name: "pointsize",
  summary: "The size of text, in points.",
  value: param.number({ min: 0 }).default(12),
});

export const quality = defineSetting({
  name: "quality",
  summary: "The quality or compression level to write with.",
  value: param.number({ min: 0 }).optional(),
  option: [{ syntax: "-quality <value>", parse: ([word]) => ({ value: word.replace(/%$/, "") }) }, "+quality"],
});

export const samplingFactor = defineSetting({
  name: "sampling-factor",
  summary: "Chroma subsampling, such as 2x2 or 4:2:0.",
  value: param.text().optional(),
  option: ["-sampling-factor <value>", "+sampling-factor", "-sampling_factor <value>"],
});

export const seed = defineSetting({
  name: "seed",
  summary: "Makes random effects repeatable.",
  value: param.integer().optional(),
});

export const size = defineSetting({
  name: "size",
  summary: "The size of an input that does not state its own.",
  value: param.geometry().optional(),
});

export const type = defineSetting({
  name: "type",
  summary: "The kind of pixels to write.",
  value: param
    .choice([
      "Bilevel",
      "Grayscale",
      "GrayscaleMatte",
      "Palette",
      "PaletteMatte",
      "TrueColor",
      "TrueColorMatte",
      "ColorSeparation",
      "ColorSeparationMatte",
      "Optimize",
    ])
    .optional(),
});

export const units = defineSetting({
  name: "units",
  summary: "The unit of -density.",
  value: param.choice(["Undefined", "PixelsPerInch", "PixelsPerCentimeter"]).optional(),
});

export const verbose = defineSetting({
  name: "verbose",
  summary: "Print details of the images and of the work.",
  value: param.boolean().default(false),
});

export const virtualPixel = defineSetting({
  name: "virtual-pixel",
  summary: "What lies outside the image.",
  value: param.choice(["Constant", "Edge", "Mirror", "Tile"]).default("Edge"),
});
