import { defineSetting, param } from "@pixelwright/core";

export const colorspace = defineSetting({
  name: "cineon:colorspace",
  summary: "What a Cineon file's samples hold: printing density, or plain RGB.",
  value: param.choice(["RGB", "CineonLog"]).default("CineonLog"),
});
