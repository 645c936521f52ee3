import type { TextMeasurer } from "@pixelwright/pixels";
import { styleOf } from "../drawing/style.js";
import { Typesetter } from "./typesetter.js";

export const measure: TextMeasurer = async (text, context) => {
  const style = await styleOf(context.with({ tile: undefined, affine: undefined }));
  return (await Typesetter.of(style, context)).measure(text);
};
