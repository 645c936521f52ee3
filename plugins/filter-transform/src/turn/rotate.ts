import { defineOperation, type JsonObject, param } from "@pixelwright/core";
import { backgroundOf, backgroundParameter } from "@pixelwright/pixels";
import { NO_PAGE } from "../repage.js";
import { mapLinearly, radians } from "../warp/linear.js";
import { reorient, type Turn, turnedPage } from "./reorient.js";

const FULL_TURN = 360;
const RIGHT_ANGLES: Readonly<Record<number, Turn | undefined>> = {
  90: { flip: true, swap: true },
  180: { flop: true, flip: true },
  270: { flop: true, swap: true },
};

export const rotate = defineOperation({
  summary: "Turn the image clockwise, on a canvas that grows to hold it.",
  parameters: {
    degrees: param.number().describe("The angle; a negative one turns anticlockwise."),
    only: param.choice(["Landscape", "Portrait"]).optional().describe("Leave images of any other shape as they are."),
    background: backgroundParameter,
  },
  primary: "degrees",
  option: { syntax: "-rotate <degrees>", parse: ([word]) => parseAngle(word) },
  apply(image, { degrees, only, background = backgroundOf(image) }, context) {
    const angle = ((degrees % FULL_TURN) + FULL_TURN) % FULL_TURN;
    const fits = { Landscape: image.width > image.height, Portrait: image.width < image.height };
    if (angle === 0 || (only && !fits[only])) return image;
    const turn = RIGHT_ANGLES[angle];
    if (turn) return reorient(image, turn, context).withMetadata({ page: turnedPage(image, turn) });
    const [sine, cosine] = [Math.sin(radians(angle)), Math.cos(radians(angle))];
    const matrix = { sx: cosine, rx: sine, ry: -sine, sy: cosine };
    return mapLinearly(image, matrix, background, context).withMetadata({ page: NO_PAGE });
  },
});

function parseAngle(word: string): JsonObject {
  const degrees = word.replace(/[<>]/, "");
  if (degrees === word) return { degrees };
  return { degrees, only: word.includes(">") ? "Landscape" : "Portrait" };
}
