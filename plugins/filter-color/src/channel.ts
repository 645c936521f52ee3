import { defineOperation, SAMPLE_MAX } from "@pixelwright/core";
import { channelParameter, convertLayout, mapBands, selectChannels } from "@pixelwright/pixels";
import { narrowed } from "./spaces/convert.js";

export const channel = defineOperation({
  summary: "Keep one channel, as a grey image.",
  parameters: { channel: channelParameter() },
  primary: "channel",
  option: ["-channel <channel>", "-layer <channel>"],
  apply(original, { channel: given }) {
    const name = given === "All" ? "Gray" : given;
    const isInk = ["Cyan", "Magenta", "Yellow"].includes(name);
    const { image, channels, inverted } = selectChannels(
      isInk ? convertLayout(original, { model: "cmyk" }) : original,
      name,
    );
    const layout = { model: "gray", sample: image.layout.sample, alpha: false } as const;
    const max = SAMPLE_MAX[layout.sample];
    const bands = mapBands(image, { ...image, layout }, (source, target) => {
      for (let at = channels[0], out = 0; at < source.length; at += image.channels) {
        target[out++] = inverted ? max - source[at] : source[at];
      }
    });
    const profiles = new Map([...image.metadata.profiles].filter(([profile]) => profile !== "icc"));
    return narrowed(image.derive({ layout, bands, metadata: { colorspace: undefined, profiles } }));
  },
});
