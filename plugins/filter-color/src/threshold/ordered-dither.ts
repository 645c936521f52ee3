import { defineOperation, param } from "@pixelwright/core";
import { channelParameter } from "@pixelwright/pixels";
import { thresholdByPosition } from "./by-position.js";

/** The order in which a tile's pixels turn white, row by row. Up to 4x4 they are dispersed; larger tiles grow a dot. */
const TILES = {
  "2x2": "1 3 / 4 2",
  "3x3": "1 3 6 / 7 8 5 / 4 2 9",
  "4x4": "1 11 3 9 / 13 7 15 5 / 4 10 2 12 / 16 6 14 8",
  "5x5": "1 4 15 16 5 / 6 14 19 20 17 / 7 13 24 25 21 / 8 12 23 22 18 / 2 3 11 10 9",
  "6x6": "1 4 12 13 14 5 / 6 11 21 27 28 22 / 15 20 26 34 35 29 / 16 19 25 33 36 30 / 7 10 24 32 31 23 / 2 3 9 18 17 8",
  "7x7":
    "2 1 6 15 26 17 7 / 8 5 13 32 39 33 16 / 18 14 31 43 48 44 34 / 27 25 38 47 49 45 40 / 20 24 30 42 46 41 35 / 9 12 22 29 37 36 19 / 3 4 11 23 28 21 10",
};

export const orderedDither = defineOperation({
  summary: "Reduce a channel to two values with a repeating pattern.",
  parameters: {
    tile: param
      .choice(Object.keys(TILES) as (keyof typeof TILES)[])
      .default("4x4")
      .describe("The size of the pattern."),
    channel: channelParameter().default("Gray"),
  },
  primary: "tile",
  option: "-ordered-dither <channel> <tile>",
  apply(image, { tile, channel }) {
    const ranks = TILES[tile].split(" / ").map((row) => row.split(" ").map(Number));
    const side = ranks.length;
    // As in GraphicsMagick, a whole tile ends at the right edge.
    const shift = side - (image.width % side);
    return thresholdByPosition(image, channel, (x, y) => ranks[y % side][(x + shift) % side] / (side * side + 1));
  },
});
