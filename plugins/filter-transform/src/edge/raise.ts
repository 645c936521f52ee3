import { colorChannelCount, defineOperation, param, usage } from "@pixelwright/core";
import { colorToPixel, mapRows, roundingFor, wholeOf, withoutPalette } from "@pixelwright/pixels";
import { rectangleOf, spell, thickness } from "../region.js";
import { facetsOf, type Side } from "./bevel.js";

const WHITE = { red: 1, green: 1, blue: 1, alpha: 1 };
const BLACK = { red: 0, green: 0, blue: 0, alpha: 1 };
/** How far each side moves towards white or black. */
const SHARES: Record<Side, number> = { top: 120 / 255, left: 65 / 255, right: 65 / 255, bottom: 120 / 255 };

export const raise = defineOperation({
  summary: "Lighten and darken the edges, so that the image looks like a button.",
  parameters: { geometry: thickness, sunken: param.boolean().default(false).describe("Press the button in.") },
  primary: "geometry",
  option: [
    "-raise <geometry>",
    { syntax: "+raise <geometry>", summary: "Make the image look like a pressed button.", fixed: { sunken: true } },
  ],
  apply(original, { geometry, sunken }) {
    const bevel = rectangleOf(original, geometry);
    if (2 * bevel.width >= original.width || 2 * bevel.height >= original.height) {
      throw usage(`-raise: expected less than half of the ${spell(original)} image, found ${spell(bevel)}`);
    }
    const image = withoutPalette(original);
    const { channels, layout } = image;
    const colors = colorChannelCount(layout);
    const bias = roundingFor(layout.sample);
    const [near, far] = (sunken ? [BLACK, WHITE] : [WHITE, BLACK]).map((color) => colorToPixel(color, layout));
    const goals = { top: near, left: near, right: far, bottom: far };
    const bands = mapRows(image, image, (source, row, y) => {
      row.set(source);
      for (const { side, start, end } of facetsOf(wholeOf(image), bevel, y, 1)) {
        const [goal, share] = [goals[side], SHARES[side]];
        for (let at = start * channels; at < end * channels; at += channels) {
          for (let channel = 0; channel < colors; channel++) {
            row[at + channel] += (goal[channel] - row[at + channel]) * share + bias;
          }
        }
      }
    });
    return image.derive({ bands });
  },
});
