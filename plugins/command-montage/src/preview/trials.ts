// What each type of preview does at each strength from 1 to 8.
import {
  argumentsOf,
  ByteSource,
  type Context,
  type Image,
  MemorySink,
  type OperationInfo,
  type Option,
  shapeOf,
  toOptions,
  unsupported,
} from "@pixelwright/core";

/** An effect at one strength, under the option that gives it. Some effects have fewer than eight. */
type Trial = (strength: number, image: Image, context: Context) => Promise<{ image: Image; label: string } | undefined>;

type Argument = string | number;

const NOISES = ["Uniform", "Gaussian", "Multiplicative", "Impulse", "Laplacian", "Poisson", "Random"];
const STRENGTHS_AND_ORIGINAL = 9;
const JPEG_QUALITY_STEP = 12;
const BYTES_PER_KIB = 1024;

/** The trial of an option, whose word follows from the strength. */
function option(flag: string, wordFor: (strength: number, image: Image) => Argument | undefined): Trial {
  return async (strength, image, context) => {
    const word = wordFor(strength, image);
    if (word === undefined) return undefined;
    return { image: await applyOption(flag, [String(word)], image, context), label: `${flag} ${word}` };
  };
}

/** The trial of an option that has no word, and grows stronger by being repeated. */
function repeated(flag: string): Trial {
  return async (strength, original, context) => {
    let image = original;
    for (let count = 0; count < strength; count++) image = await applyOption(flag, [], image, context);
    return { image, label: `${flag}, ${strength === 1 ? "once" : `${strength} times`}` };
  };
}

/** Going by the flag makes each label the very option that reproduces its tile. */
async function applyOption(flag: string, words: readonly string[], image: Image, context: Context): Promise<Image> {
  const hasFlag = (option: Pick<Option, "syntax">): boolean => shapeOf(option).flag === flag;
  const isWanted = ({ options }: OperationInfo): boolean => options.some(hasFlag);
  const offer = context.registry.operations.find(isWanted);
  const spelling = offer && toOptions((await offer.plugin.operation(offer.name)).option).find(hasFlag);
  if (!offer || !spelling) {
    const wayOut = await context.installHint((catalogue) => catalogue.operations.find(isWanted));
    throw unsupported(`this preview needs ${flag}, which no installed plugin has${wayOut}`);
  }
  const [result] = await context.operate(offer.name, image, argumentsOf(spelling, words));
  return result;
}

const grayscale: Trial = async (strength, image, context) =>
  quantize(strength, await applyOption("-colorspace", ["Gray"], image, context), context);

const quantize = option("-colors", (strength) => 2 ** strength);

const jpeg: Trial = async (strength, image, context) => {
  const quality = JPEG_QUALITY_STEP * strength;
  const sink = new MemorySink();
  await context.with({ quality }).encode([image], sink, "JPEG");
  const bytes = sink.take();
  const [decoded] = await context.with({ size: undefined }).decode(ByteSource.of("preview", bytes));
  return { image: decoded, label: `-quality ${quality} (${(bytes.length / BYTES_PER_KIB).toFixed(1)} KiB)` };
};

const ninths = (whole: number, strength: number): number => Math.round((whole * strength) / STRENGTHS_AND_ORIGINAL);
/** From 20% to 180%, without the 100% of the original. */
const aroundOriginal = (strength: number): number => 20 * (strength > 4 ? strength + 1 : strength);

export const TRIALS = {
  Rotate: option("-rotate", (strength) => ninths(360, strength)),
  Shear: option("-shear", (strength) => `${3 * strength}x${5 * strength}`),
  Roll: option("-roll", (strength, { width, height }) => `+${ninths(width, strength)}+${ninths(height, strength)}`),
  Hue: option("-modulate", (strength) => `100,100,${aroundOriginal(strength)}`),
  Saturation: option("-modulate", (strength) => `100,${aroundOriginal(strength)}`),
  Brightness: option("-modulate", aroundOriginal),
  Gamma: option("-gamma", (strength) => [0.2, 0.4, 0.6, 0.8, 1.4, 1.8, 2.2, 3][strength - 1]),
  Spiff: repeated("-contrast"),
  Dull: repeated("+contrast"),
  Grayscale: grayscale,
  Quantize: quantize,
  Despeckle: repeated("-despeckle"),
  ReduceNoise: option("-noise", (strength) => strength),
  AddNoise: option("+noise", (strength) => NOISES[strength - 1]),
  Sharpen: option("-sharpen", (strength) => `0x${strength / 2}`),
  Blur: option("-blur", (strength) => `0x${strength / 2}`),
  Threshold: option("-threshold", (strength) => `${ninths(100, strength)}%`),
  EdgeDetect: option("-edge", (strength) => strength),
  Spread: option("-spread", (strength) => strength),
  Shade: option("-shade", (strength) => `${10 * strength}x${10 * strength}`),
  Raise: option("-raise", (strength, { width, height }) => {
    const bevel = 2 * strength + 2;
    return 2 * bevel < Math.min(width, height) ? `${bevel}x${bevel}` : undefined;
  }),
  Segment: option("-segment", (strength) => `${strength / 2}x${strength / 2}`),
  Solarize: option("-solarize", (strength) => `${ninths(100, strength)}%`),
  Swirl: option("-swirl", (strength) => 45 * strength),
  Implode: option("-implode", (strength) => strength / 10),
  Wave: option("-wave", (strength) => `${2.5 * strength}x${10 * strength}`),
  OilPaint: option("-paint", (strength) => strength),
  CharcoalDrawing: option("-charcoal", (strength) => strength),
  JPEG: jpeg,
} satisfies Record<string, Trial>;

export const PREVIEW_TYPES = Object.keys(TRIALS) as (keyof typeof TRIALS)[];
