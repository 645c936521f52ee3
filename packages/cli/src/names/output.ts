import { type Context, type Step, usage } from "@pixelwright/core";
import { exists, formatUnderCompression, STANDARD_STREAM, splitPrefix } from "./syntax.js";

/** The steps that write to a name such as `png:-` or `out%02d.tif`. */
export async function outputSteps(name: string, context: Context): Promise<Step[]> {
  const { format, rest } = await splitPrefix(name, context);
  if (context.registry.formatsNamed(format ?? "").some(({ write }) => write === "name")) {
    return [{ step: "write", to: { text: rest }, format }];
  }
  if (rest === STANDARD_STREAM || (rest === "" && format?.toUpperCase() === "INFO")) {
    return [{ step: "write", to: { slot: "stdout" }, format }];
  }
  if (rest === "") throw usage(`expected the name of a file, or - for standard output, found "${name}"`);
  const implied = format ?? formatUnderCompression(rest, context)?.name;
  return [{ step: "write", to: { path: rest }, format: implied, numbered: !exists(rest) }];
}
