import type { Command } from "@pixelwright/core";
import { banner } from "../banner.js";
import { sessionOf } from "../session.js";

const FEATURE_WIDTH = 27;

/** The features that GraphicsMagick lists and scripts look for, with the format that each needs. */
const FORMAT_FEATURES = {
  FlashPix: "FPX",
  'HEIF/HVEC ("HEIC")': "HEIC",
  JBIG: "JBIG",
  "JPEG-2000": "JP2",
  JPEG: "JPEG",
  "JPEG XL": "JXL",
  PNG: "PNG",
  TIFF: "TIFF",
  WebP: "WEBP",
  WMF: "WMF",
};

const version: Command = {
  usage: "",
  async run(_, { context, print }) {
    const { invocation } = sessionOf(context);
    const features: [string, boolean][] = [
      ["Loadable Modules", true],
      ["WebAssembly SIMD", context.simd],
      ...Object.entries(FORMAT_FEATURES).map(([feature, format]): [string, boolean] => [
        feature,
        context.registry.formatsNamed(format).length > 0,
      ]),
    ];
    const rows = features.map(([feature, present]) => `  ${feature.padEnd(FEATURE_WIDTH)}${present ? "yes" : "no"}\n`);
    const host = `Node ${process.version} on ${process.platform}-${process.arch}, ${invocation.plugins.length} plugins`;
    await print(`${banner(invocation.program)}\n${host}\n\nFeature Support:\n${rows.join("")}`);
    return 0;
  },
};

export default version;
