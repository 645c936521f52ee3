import { type Color, type Image, Parameter, settings } from "@pixelwright/core";

const { parameter, value } = settings.background;

/** The `background` setting as a parameter with no default, so that an operation can fall back on `backgroundOf`. */
export const backgroundParameter = new Parameter<Color, Color | string>(
  {
    ...parameter.info,
    default: undefined,
    summary: "The colour behind the image; by default the file's own, or white.",
  },
  parameter.convert,
).optional();

/** The background colour that an image's file records, or else the usual one. */
export function backgroundOf({ metadata }: Image): Color {
  return metadata.background ?? value.parse(undefined, settings.background.name);
}
