import { defineOperation } from "@pixelwright/core";
import { mapRows } from "@pixelwright/pixels";

export const flop = defineOperation({
  summary: "Mirror the image left to right.",
  parameters: {},
  option: "-flop",
  apply(image) {
    const { channels, rowLength } = image;
    const bands = mapRows(image, image, (source, target) => {
      for (let at = 0; at < rowLength; at += channels) {
        const mirrored = rowLength - channels - at;
        for (let channel = 0; channel < channels; channel++) target[mirrored + channel] = source[at + channel];
      }
    });
    return image.rearrange({ bands });
  },
});
