import { againstGm, convert, gm, pixelwright } from "../commands.js";
import { photoOfSize } from "../inputs.js";
import { loadPixelwright } from "../peers.js";
import type { Contender, Race } from "../scenario.js";

const HUGE_MEGAPIXELS = 100;
const TENTH_MEGAPIXELS = 10;

const HUGE = {
  rounds: 2,
  suffix: "jpg",
  inputs: async (sources) => [await photoOfSize(sources, HUGE_MEGAPIXELS)],
} satisfies Partial<Race>;

/** In the library, where no start-up time flatters the larger job. */
const halveAndTurn = (index: number): Contender => ({
  async library(inputs) {
    const { read } = await loadPixelwright();
    return () => read(inputs[index]).resize("50%").rotate(90).toBuffer("jpeg");
  },
});

export const LARGE: readonly Race[] = [
  {
    name: "large/resize",
    title: "100 megapixels, halved",
    goal: "Under 200 MB",
    ...HUGE,
    ...againstGm(convert("-resize 50%")),
  },
  {
    name: "large/rotate",
    title: "100 megapixels, turned",
    goal: "Under 250 MB",
    ...HUGE,
    baseline: "gm",
    contenders: {
      "Pixelwright, `-limit Memory 64MB`": pixelwright(([input], output) => [
        "convert",
        "-limit",
        "Memory",
        "64MB",
        input,
        "-rotate",
        "90",
        output,
      ]),
      gm: gm(convert("-rotate 90")),
    },
  },
  {
    name: "large/scaling",
    title: "Ten times the pixels, halved and turned",
    goal: "12",
    rounds: 5,
    inputs: async (sources) => [
      await photoOfSize(sources, HUGE_MEGAPIXELS),
      await photoOfSize(sources, TENTH_MEGAPIXELS),
    ],
    baseline: "10 megapixels",
    contenders: { "100 megapixels": halveAndTurn(0), "10 megapixels": halveAndTurn(1) },
  },
];
