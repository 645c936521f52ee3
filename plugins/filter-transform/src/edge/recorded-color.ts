import { type Color, type Image, Parameter, parseColor, type Setting } from "@pixelwright/core";

/** A colour setting as a parameter with no default, so that an operation can fall back on `recordedColor`. */
export function withoutDefault<Input>({
  parameter,
}: Setting<Color, Input>): Parameter<Color | undefined, Input | undefined> {
  return new Parameter<Color, Input>({ ...parameter.info, default: undefined }, parameter.convert).optional();
}

/** The colour in one of the image's attributes, such as a MIFF file's `border-color`. */
export function recordedColor({ metadata }: Image, attribute: string): Color | undefined {
  return parseColor(metadata.attributes.get(attribute) ?? "");
}
