import { defineOperation, type Orientation } from "@pixelwright/core";
import { reorient, type Turn } from "./reorient.js";

const UPRIGHT = 1;

/** What sets each EXIF orientation upright. */
const TURNS: Record<Exclude<Orientation, typeof UPRIGHT>, Turn> = {
  2: { flop: true },
  3: { flop: true, flip: true },
  4: { flip: true },
  5: { swap: true },
  6: { flip: true, swap: true },
  7: { flop: true, flip: true, swap: true },
  8: { flop: true, swap: true },
};

export const autoOrient = defineOperation({
  summary: "Turn the image upright, as its orientation says, and reset the orientation.",
  parameters: {},
  option: "-auto-orient",
  apply(image, _, context) {
    const { orientation = UPRIGHT } = image.metadata;
    if (orientation === UPRIGHT) return image;
    return reorient(image, TURNS[orientation], context).withMetadata({ orientation: UPRIGHT });
  },
});
