import { type BandSource, type Context, defineOperation, type Image, param } from "@pixelwright/core";
import { adjust, leaseKernel } from "@pixelwright/pixels";
import { KERNELS } from "./generated/kernels.js";
import { adjustColors, asRgb } from "./layouts.js";
import { HSL } from "./spaces/cylindrical.js";
import { splitValues } from "./value-list.js";

const UNCHANGED = 100;

/** Factors for lightness and saturation, and whole turns for the hue. */
type Modulation = readonly [brightness: number, saturation: number, turn: number];

export const modulate = defineOperation({
  summary: "Change brightness, saturation and hue.",
  parameters: {
    brightness: param.number({ min: 0 }).default(UNCHANGED).describe("As a percentage."),
    saturation: param.number({ min: 0 }).default(UNCHANGED).describe("As a percentage."),
    hue: param.number().default(UNCHANGED).describe("100 leaves it, and 0 and 200 turn it half way round."),
  },
  primary: "brightness",
  option: {
    syntax: "-modulate <brightness>,<saturation>,<hue>",
    parse([text]) {
      const [brightness, saturation, ...hue] = splitValues(text, /\s*[,/x]\s*|\s+/).values;
      return { brightness, saturation: saturation || undefined, hue: hue.join(",") || undefined };
    },
  },
  apply(original, values, context) {
    const modulation: Modulation = [
      values.brightness / UNCHANGED,
      values.saturation / UNCHANGED,
      (values.hue / UNCHANGED - 1) / 2,
    ];
    const [brightness, saturation, turn] = modulation;
    if (original.layout.model === "gray") return adjustColors(original, (value) => value * brightness);
    const image = asRgb(original);
    const pixels = (samples: Float32Array, channels: number): void => {
      for (let at = 0; at < samples.length; at += channels) {
        HSL.fromRgb(samples, at);
        samples[at] += turn;
        samples[at + 1] = Math.min(1, samples[at + 1] * saturation);
        samples[at + 2] = Math.min(1, samples[at + 2] * brightness);
        HSL.toRgb(samples, at);
      }
    };
    return adjust(image, { pixels }, (plain) =>
      image.layout.sample === "u8" ? simdBands(image, modulation, plain, context) : plain,
    );
  },
});

function simdBands(image: Image, modulation: Modulation, plain: BandSource, context: Context): BandSource {
  return async function* () {
    const kernel = await leaseKernel(KERNELS, context);
    if (!kernel) return yield* plain();
    try {
      let [source, target, capacity] = [0, 0, 0];
      for await (const band of image.bands()) {
        const { length } = band;
        if (length > capacity) [source, target, capacity] = [kernel.allocate(length), kernel.allocate(length), length];
        kernel.u8(source, length).set(band);
        kernel.functions.modulate(source, target, length, image.channels, ...modulation);
        yield kernel.u8(target, length);
      }
    } finally {
      kernel.release();
    }
  };
}
