import { defineSetting, param } from "@pixelwright/core";

export const rate = defineSetting({
  name: "jp2:rate",
  summary: "The size of the file as a fraction of the samples', in place of -quality; 1 is lossless.",
  value: param.number({ min: 0, max: 1 }).optional(),
});
