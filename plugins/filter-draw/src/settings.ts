import { defineSetting, param } from "@pixelwright/core";

export const LINE_CAPS = ["butt", "round", "square"] as const;
export const LINE_JOINS = ["miter", "round", "bevel"] as const;
export const FILL_RULES = ["evenodd", "nonzero"] as const;
export const PAINT_METHODS = ["point", "replace", "floodfill", "filltoborder", "reset"] as const;
const ENCODINGS = [
  "Unicode",
  "AdobeCustom",
  "AdobeExpert",
  "AdobeStandard",
  "AppleRoman",
  "BIG5",
  "GB2312",
  "Latin1",
  "Latin2",
  "SJIScode",
  "Symbol",
  "Wansung",
] as const;

export type LineCap = (typeof LINE_CAPS)[number];
export type LineJoin = (typeof LINE_JOINS)[number];
export type FillRule = (typeof FILL_RULES)[number];
export type PaintMethod = (typeof PAINT_METHODS)[number];
export type Encoding = (typeof ENCODINGS)[number];

export const stroke = defineSetting({
  name: "stroke",
  summary: "The colour of outlines.",
  value: param.color().default("none"),
});

export const strokeWidth = defineSetting({
  name: "strokewidth",
  summary: "The width of outlines, in pixels.",
  value: param.number({ min: 0 }).default(1),
  option: ["-strokewidth <value>", "+strokewidth", "-linewidth <value>"],
});

export const tile = defineSetting({
  name: "tile",
  summary: "An image to repeat in shapes and text, in place of the fill colour.",
  value: param.image().optional(),
});

export const texture = defineSetting({
  name: "texture",
  summary: "An image to repeat as the background of pages of text.",
  value: param.image().optional(),
});

export const undercolor = defineSetting({
  name: "undercolor",
  summary: "The colour of a box behind text.",
  value: param.color().default("none"),
  option: ["-undercolor <value>", "+undercolor", "-box <value>", "+box"],
});

export const encoding = defineSetting({
  name: "encoding",
  summary: "The encoding of text that is read from a file. Symbol and the Adobe ones select the font's own codes.",
  value: param.choice(ENCODINGS, { None: "Unicode", UTF8: "Unicode" }).default("Unicode"),
});

export const render = defineSetting({
  name: "render",
  summary: "Paint drawings; after +render they are only checked.",
  value: param.boolean().default(true),
});

export const literalLabel = defineSetting({
  name: "label:literal",
  summary: "Take the text of label: and caption: as it is, with no % escapes and no @file.",
  value: param.boolean().default(false),
});
