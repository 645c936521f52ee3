import { readFileSync } from "node:fs";
import { againstGm, convert } from "../commands.js";
import { photoAsPpm } from "../inputs.js";
import { loadSharp, type Untyped } from "../peers.js";
import { formatPpm, parsePpm, type Raster } from "../ppm.js";
import type { Contender, Race } from "../scenario.js";

interface Filter {
  readonly option: string;
  readonly goal: string;
  /** sharp's nearest operation, whose formula may differ. */
  readonly inSharp?: (image: Untyped) => Untyped;
  /** Whether the result should stay near the input, and not near gm's result. */
  readonly approximates?: boolean;
}

const CASES: readonly Filter[] = [
  { option: "-blur 0x3", goal: "0.7", inSharp: (image) => image.blur(3) },
  { option: "-unsharp 0x2+1+0", goal: "0.7", inSharp: (image) => image.sharpen({ sigma: 2 }) },
  { option: "-median 1", goal: "0.7", inSharp: (image) => image.median(3) },
  { option: "-rotate 30", goal: "0.7", inSharp: (image) => image.rotate(30, { background: "white" }) },
  { option: "-colors 256", goal: "0.7", approximates: true },
  {
    option: "-modulate 110,80,120",
    goal: "1.0",
    inSharp: (image) => image.modulate({ brightness: 1.1, saturation: 0.8, hue: 36 }),
  },
];

const sharpDoing = (operate: NonNullable<Filter["inSharp"]>): Contender => ({
  async library([input]) {
    const sharp = loadSharp();
    return async () => {
      const { width, height, data: samples } = parsePpm(readFileSync(input)) as Raster;
      const image = operate(sharp(samples, { raw: { width, height, channels: 3 } }));
      const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
      return formatPpm({ ...info, data });
    };
  },
});

function raceOf({ option, goal, inSharp, approximates }: Filter): Race {
  const { baseline, contenders } = againstGm(convert(option));
  return {
    name: `filters/${option.split(" ")[0].slice(1)}`,
    title: `\`${option}\``,
    goal,
    rounds: 5,
    suffix: "ppm",
    inputs: async (sources) => [await photoAsPpm(sources)],
    reference: async (sources, gmOutput) => (approximates ? photoAsPpm(sources) : gmOutput),
    baseline,
    contenders: { ...contenders, ...(inSharp && { "sharp, already started": sharpDoing(inSharp) }) },
  };
}

export const FILTERS: readonly Race[] = CASES.map(raceOf);
