import { defineSetting, param } from "@pixelwright/core";

export const imageMask = defineSetting({
  name: "ps:imagemask",
  summary: "In PostScript of level 2 or 3, paint only the black of a bilevel image.",
  value: param.boolean().default(false),
});
