import { defineOperation, type JsonObject, param } from "@pixelwright/core";

const LARGEST_FIELD = 65_535;
const CENTISECONDS = 100;

/** Reads `10`, the range `10-500`, or `1x25`: a count of ticks, and the ticks in a second. */
function parseDelay(word: string): JsonObject {
  const [, ticks, rate] = /^([\d.]+)x([\d.]*)$/i.exec(word) ?? [];
  if (ticks !== undefined) return { time: (Number(ticks) * CENTISECONDS) / (Number(rate) || CENTISECONDS) };
  const [, time = word, longest] = /^([\d.]+)-([\d.]+)$/.exec(word) ?? [];
  return { time, longest };
}

export const delay = defineOperation({
  summary: "Set how long an animation shows each frame.",
  parameters: {
    time: param.number({ min: 0 }).describe("Hundredths of a second."),
    longest: param.number({ min: 0 }).optional().describe("With this, each frame's own delay is kept between the two."),
  },
  primary: "time",
  option: [
    {
      syntax: "-delay <time>",
      summary: "Set how long an animation shows each frame. 1x25 is a 25th of a second, and 10-500 bounds the delay.",
      parse: ([word]) => parseDelay(word),
    },
    { syntax: "+delay", summary: "Show each frame with no delay.", fixed: { time: 0 } },
  ],
  apply(image, { time, longest = time }) {
    const bounded = Math.min(Math.max(image.metadata.delay ?? 0, time), Math.max(time, longest));
    return image.withMetadata({ delay: bounded });
  },
});

export const dispose = defineOperation({
  summary: "Set what becomes of a frame before the next is shown.",
  parameters: {
    method: param
      .choice(["Undefined", "None", "Background", "Previous"], {
        0: "Undefined",
        1: "None",
        2: "Background",
        3: "Previous",
      })
      .describe("None leaves it, Background clears its area, and Previous restores what it covered."),
  },
  primary: "method",
  option: [
    "-dispose <method>",
    { syntax: "+dispose", summary: "Leave disposal undefined.", fixed: { method: "Undefined" } },
  ],
  apply: (image, { method }) => image.withMetadata({ dispose: method === "Undefined" ? undefined : method }),
});

export const loop = defineOperation({
  summary: "Set how often an animation plays.",
  parameters: {
    iterations: param.integer({ min: 0, max: LARGEST_FIELD }).describe("0 is for ever, as is -1 on the command line."),
  },
  primary: "iterations",
  option: [
    { syntax: "-loop <iterations>", parse: ([word]) => ({ iterations: word === "-1" ? 0 : word }) },
    { syntax: "+loop", summary: "Play an animation once.", fixed: { iterations: 1 } },
  ],
  apply: (image, { iterations }) => image.withMetadata({ iterations }),
});

export const scene = defineOperation({
  summary: "Give the frames scene numbers, which %s prints and some formats store.",
  parameters: { first: param.integer({ min: 0 }).describe("The number of the first frame.") },
  primary: "first",
  option: ["-scene <first>", { syntax: "+scene", summary: "Number the frames from 0.", fixed: { first: 0 } }],
  applyToAll: (images, { first }) => images.map((image, index) => image.withMetadata({ scene: first + index })),
});
