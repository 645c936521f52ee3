import { defineSetting, param } from "@pixelwright/core";

export const useCropBox = defineSetting({
  name: "pdf:use-cropbox",
  summary: "Read each page's crop box. The whole media box cannot be read, so false gives a warning.",
  value: param.boolean().default(true),
});
