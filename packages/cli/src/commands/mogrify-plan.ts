import { type Context, type Recipe, toRecipe, usage } from "@pixelwright/core";
import { path } from "../builtins.js";
import {
  COMPRESSED_SUFFIX,
  formatUnderCompression,
  STANDARD_STREAM,
  splitBrackets,
  splitPrefix,
} from "../names/syntax.js";
import { type Group, groupSteps } from "../parse/scope.js";

export interface Destination {
  /** The new suffix, and so the format. */
  readonly format: string | undefined;
  readonly folder: string | undefined;
}

/** What is to happen to one file. */
export interface Plan {
  readonly input: string;
  readonly output: string;
  /** Its paths are as they were given, and so relative to the working folder. */
  readonly recipe: Recipe;
}

/** A suffix such as `small.png` keeps the original and marks the copy. Its last part names the format. */
export const formatOfSuffix = (suffix: string | undefined): string | undefined => suffix?.split(".").at(-1);

function outputName(input: string, { format, folder }: Destination): string {
  if (input === STANDARD_STREAM) return input;
  const plain = input.replace(COMPRESSED_SUFFIX, "");
  const name = format === undefined ? input : `${plain.slice(0, plain.length - path.extname(plain).length)}.${format}`;
  return folder === undefined ? name : path.join(folder, name);
}

export async function planFor(file: Group, destination: Destination, context: Context): Promise<Plan> {
  const [name] = file.names;
  const { format: prefix, rest } = await splitPrefix(name, context);
  if (context.registry.formatsNamed(prefix ?? "").some(({ read }) => read === "name")) {
    throw usage("mogrify changes files, and this is not one; use convert");
  }
  const input = splitBrackets(rest, context).base;
  const output = outputName(input, destination);
  const format = formatOfSuffix(destination.format) ?? prefix ?? formatUnderCompression(output, context)?.name;
  // The name is made from a file's, so nothing in it is syntax.
  const to = output === STANDARD_STREAM ? { slot: "stdout" } : { path: output };
  return { input, output, recipe: toRecipe([...(await groupSteps(file, context)), { step: "write", to, format }]) };
}
