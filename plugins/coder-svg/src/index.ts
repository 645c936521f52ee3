import { definePlugin } from "@pixelwright/core";

const COMMON = { read: true, mime: "image/svg+xml", bySuffix: "fallback" } as const;
const OPENINGS = ["<svg", "<?xml", "<!DOCTYPE svg"];

/** The text in each encoding that a byte-order mark can announce, and with no mark. */
const encodings = (text: string): string[] => [
  text,
  `\xef\xbb\xbf${text}`,
  `\xff\xfe${text.replace(/./g, "$&\0")}`,
  `\xfe\xff${text.replace(/./g, "\0$&")}`,
];

export default definePlugin({
  name: "svg",
  formats: [
    {
      ...COMMON,
      name: "SVG",
      aliases: ["XML"],
      description: "Scalable Vector Graphics",
      magic: OPENINGS.flatMap(encodings).map((bytes) => ({ bytes })),
    },
    { ...COMMON, name: "SVGZ", description: "Scalable Vector Graphics (ZIP compressed)" },
  ],
  load: () => import("./coder.js"),
});
