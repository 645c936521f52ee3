import type { Image } from "@pixelwright/core";
import { convertLayout, mapBands } from "@pixelwright/pixels";
import { copyColors, type Operator } from "./operator.js";

const BLACK = 3;

/** An image whose every channel, in another model, holds one channel of `image`. */
function spreadChannel(image: Image, channel: number, model: "gray" | "cmyk"): Image {
  const shape = convertLayout(image, { model, alpha: true });
  const bands = mapBands(image, shape, (source, target) => {
    for (let at = channel, out = 0; at < source.length; at += image.channels) {
      for (let count = 0; count < shape.channels; count++) target[out++] = source[at];
    }
  });
  return shape.derive({ bands });
}

function copyChannel(channel: number): Operator {
  return {
    model: ({ layout }) => (layout.model === "cmyk" ? "cmyk" : "rgb"),
    blend({ above, below }, at) {
      below[at + channel] = above[at + channel];
    },
  };
}

/** An overlay that is not CMYK is a separation: its samples are amounts of ink as they stand. */
function copyInk(channel: number): Operator {
  const prepare = (overlay: Image): Image => {
    if (overlay.layout.model === "cmyk") return overlay;
    if (channel === BLACK) return spreadChannel(convertLayout(overlay, { model: "gray" }), 0, "cmyk");
    return spreadChannel(convertLayout(overlay, { model: "rgb" }), channel, "cmyk");
  };
  return { ...copyChannel(channel), model: () => "cmyk", prepare };
}

export const COPIES = {
  Copy: {
    blend(span, at) {
      copyColors(span, at);
      span.below[at + span.colors] = span.above[at + span.colors];
    },
  },
  CopyRed: copyChannel(0),
  CopyGreen: copyChannel(1),
  CopyBlue: copyChannel(2),
  CopyCyan: copyInk(0),
  CopyMagenta: copyInk(1),
  CopyYellow: copyInk(2),
  CopyBlack: copyInk(BLACK),
  CopyOpacity: {
    addsAlpha: true,
    prepare(overlay) {
      const gray = convertLayout(overlay, { model: "gray" });
      return overlay.layout.alpha ? gray : spreadChannel(gray, 0, "gray");
    },
    blend({ above, below, colors }, at) {
      below[at + colors] = above[at + colors];
    },
  },
} satisfies Record<string, Operator>;
