import { defineSetting, param } from "@pixelwright/core";

export const withHeader = defineSetting({
  name: "txt:with-im-header",
  summary: "Start each frame with a line that gives its size, depth and channels.",
  value: param.boolean().default(false),
});
