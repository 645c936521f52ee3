import { defineOperation, param, SAMPLE_MAX } from "@pixelwright/core";
import {
  channelParameter,
  clamp,
  defineBandKernel,
  filterBands,
  type RowWindow,
  roundingFor,
  selectChannels,
} from "@pixelwright/pixels";
import { BYTE_LEVELS } from "../samples.js";
import { RowRandom, seedFor } from "./generator.js";

// The amounts are GraphicsMagick's, in 8-bit levels.
const UNIFORM_SPAN = 4;
const GAUSSIAN = { floor: 20, growth: 4 };
const MULTIPLICATIVE_DEVIATION = 0.5;
/** The share of samples that turn black, and also that which turn white. */
const IMPULSE_SHARE = 0.05;
const LAPLACIAN_SCALE = 10;
const LEVELS_PER_PHOTON = 20;
const HALF = 0.5;

/** What to add to a sample of this level. */
type Noise = (level: number, random: RowRandom) => number;

const NOISES = {
  Uniform: (_level, random) => UNIFORM_SPAN * (random.uniform() - HALF),
  Gaussian: (level, random) => Math.sqrt(GAUSSIAN.floor ** 2 + GAUSSIAN.growth ** 2 * level) * random.normal(),
  Multiplicative: (level, random) => level * MULTIPLICATIVE_DEVIATION * random.normal(),
  Impulse(level, random) {
    const draw = random.uniform();
    if (draw < IMPULSE_SHARE) return -level;
    return draw > 1 - IMPULSE_SHARE ? BYTE_LEVELS - level : 0;
  },
  Laplacian(_level, random) {
    const draw = random.uniform() - HALF;
    return Math.sign(draw) * LAPLACIAN_SCALE * Math.log(2 * Math.abs(draw));
  },
  Poisson: (level, random) => level - LEVELS_PER_PHOTON * random.poisson(level / LEVELS_PER_PHOTON),
  Random: (_level, random) => BYTE_LEVELS * (random.uniform() - HALF),
} satisfies Record<string, Noise>;

type NoiseType = keyof typeof NOISES;

interface Values {
  readonly type: NoiseType;
  readonly strength: number;
  readonly channels: readonly number[];
  readonly inverted: boolean;
  readonly seed: number;
}

export const noiseKernel = defineBandKernel<RowWindow, Values>(
  "effect-noise",
  ({ source, target, top, rows, values: { type, strength, channels, inverted, seed } }) => {
    const noise: Noise = NOISES[type];
    const scale = SAMPLE_MAX[source.layout.sample] / BYTE_LEVELS;
    const bias = roundingFor(source.layout.sample);
    target.set(source.samples);
    for (let row = 0; row < rows; row++) {
      const random = new RowRandom(seed, top + row);
      for (const channel of channels) {
        for (let at = row * source.stride + channel; at < (row + 1) * source.stride; at += source.channels) {
          const level = clamp(target[at] / scale, 0, BYTE_LEVELS);
          const change = inverted ? -noise(BYTE_LEVELS - level, random) : noise(level, random);
          target[at] = clamp(level + strength * change, 0, BYTE_LEVELS) * scale + bias;
        }
      }
    }
  },
);

export const addNoise = defineOperation({
  summary: "Add random noise, which the seed setting makes repeatable.",
  parameters: {
    type: param
      .choice(Object.keys(NOISES) as NoiseType[], { MultiplicativeGaussian: "Multiplicative" })
      .default("Gaussian")
      .describe("How the noise is distributed."),
    strength: param.number({ min: 0 }).default(1).describe("A factor for the usual amount."),
    channel: channelParameter().default("All"),
  },
  primary: "type",
  option: "+noise <type>",
  apply(original, { type, strength, channel }, context) {
    const { image, channels, inverted } = selectChannels(original, channel);
    const values = { type, strength, channels, inverted, seed: seedFor(image, context) };
    return image.derive({ bands: filterBands(image, { kernel: noiseKernel, values, margin: 0 }, context) });
  },
});
