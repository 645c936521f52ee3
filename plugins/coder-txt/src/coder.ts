// Lines such as "0,0: (255,128,  0) #FF8000". A fourth value is opacity, where 0 is opaque.
import { type Coder, encodeLatin1, SAMPLE_BITS, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { conform, rowsOf } from "@pixelwright/pixels";
import { isEnumeration, parseFrames } from "./parse.js";
import { withHeader } from "./settings.js";

const HEX_RADIX = 16;
const OPACITY_CHANNEL = 3;

function linesOf(row: Samples, y: number, channels: number, max: number): string {
  const decimalWidth = String(max).length;
  const hexWidth = max.toString(HEX_RADIX).length;
  let text = "";
  for (let x = 0; x * channels < row.length; x++) {
    const values = Array.from(row.subarray(x * channels, (x + 1) * channels), (value, channel) =>
      channel === OPACITY_CHANNEL ? max - value : value,
    );
    const decimal = values.map((value) => String(value).padStart(decimalWidth));
    const hex = values.map((value) => value.toString(HEX_RADIX).padStart(hexWidth, "0"));
    text += `${x},${y}: (${decimal.join(",")}) #${hex.join("").toUpperCase()}\n`;
  }
  return text;
}

const coder: Coder = {
  async *read(source, context) {
    const text = await source.text();
    if (isEnumeration(text)) yield* parseFrames(text, context);
    // Any other text is a page to be typeset, which is another plugin's work.
    else yield* await context.decode(source, { format: "TEXT" });
  },

  async write(images, sink, context) {
    for (const original of images) {
      const image = await conform(original, { models: ["rgb"], samples: ["u8", "u16"], alpha: true }, context);
      const { sample, alpha } = image.layout;
      if (context.setting(withHeader)) {
        const facts = [image.width, image.height, SAMPLE_BITS[sample], alpha ? "rgba" : "rgb"];
        await sink.write(encodeLatin1(`# ImageMagick pixel enumeration: ${facts.join(",")}\n`));
      }
      let y = 0;
      for await (const row of rowsOf(image)) {
        await sink.write(encodeLatin1(linesOf(row, y++, image.channels, SAMPLE_MAX[sample])));
      }
    }
  },
};

export default coder;
