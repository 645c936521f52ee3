import { defineOperation, ORIENTATION_NAMES, type Orientation, param } from "@pixelwright/core";

/** In the order of their EXIF values. */
const ORIENTATIONS = ["Undefined", ...ORIENTATION_NAMES] as const;
const UPRIGHT = 1;

export const orient = defineOperation({
  summary: "Record which way up the image is, without turning its pixels.",
  parameters: {
    orientation: param
      .choice(ORIENTATIONS, { Unknown: "Undefined" })
      .describe("Where the first row and the first column belong."),
  },
  primary: "orientation",
  option: "-orient <orientation>",
  apply(image, { orientation }) {
    // An EXIF profile cannot say "undefined", and would otherwise keep its old value.
    const none = image.metadata.profiles.has("exif") ? UPRIGHT : undefined;
    return image.withMetadata({ orientation: (ORIENTATIONS.indexOf(orientation) as Orientation) || none });
  },
});
