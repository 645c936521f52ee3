import {
  type Context,
  type Format,
  type Geometry,
  type ReadStep,
  type Step,
  settings,
  suffixOf,
} from "@pixelwright/core";
import { scenes } from "../settings.js";
import { exists, formatUnderCompression, STANDARD_STREAM, splitBrackets, splitPrefix, URL_SCHEME } from "./syntax.js";

const hasNoFile = (format: string | undefined, { registry }: Context): boolean =>
  registry.formatsNamed(format ?? "").some(({ read }) => read === "name");

/** Starts a pass over some names. */
export type Names = () => Iterable<string> | AsyncIterable<string>;

/** The names that a list (`@names.txt`) or a pattern (`*.png`) stands for. Any other name stands for itself. */
export async function expandName(name: string, context: Context): Promise<Names> {
  const itself = (): string[] => [name];
  if (!/^@|[*?[{]/.test(name) || exists(name)) return itself;
  const { format, rest } = await splitPrefix(name, context);
  const { base } = splitBrackets(rest, context);
  if (hasNoFile(format, context) || exists(base) || URL_SCHEME.test(base) || base.startsWith("|")) return itself;
  const dressed = (found: string): string =>
    (format === undefined ? "" : `${format}:`) + found + rest.slice(base.length);
  if (!base.startsWith("@")) {
    const matches = (await import("./expand.js")).matchingNames(base).map(dressed);
    return matches.length > 0 ? () => matches : itself;
  }
  const listed = await (await import("./list.js")).listedNames(base.slice(1), context);
  return async function* () {
    for await (const found of listed()) yield dressed(found);
  };
}

/** The steps that append the images that a name stands for. */
export async function readSteps(name: string, context: Context): Promise<Step[]> {
  const steps: Step[] = [];
  const range = exists(name) ? undefined : context.setting(scenes);
  const names = range
    ? (await import("./expand.js")).numberedNames(name, range, context)
    : (await expandName(name, context))();
  for await (const single of names) steps.push(await readStep(single, context));
  return steps;
}

async function readStep(given: string, context: Context): Promise<Step> {
  // Old scripts mark a file that is not needed afterwards with `tmp:`. It is read like any other, and is not removed.
  const name = exists(given) ? given : given.replace(/^tmp:/i, "");
  const { format, rest } = await splitPrefix(name, context);
  if (format !== undefined && hasNoFile(format, context)) return textStep(format, rest, context);
  const { base, frames, geometry } = splitBrackets(rest, context);
  const inner = formatUnderCompression(base, context);
  const from = base === STANDARD_STREAM ? { slot: "stdin" } : { path: base };
  const step: ReadStep = {
    step: "read",
    from,
    format: format ?? (needsSuffix(inner) ? inner?.name : undefined),
    frames,
  };
  if (!geometry) return step;
  // Bare samples take their size from -size, so a second size can only be a part of them.
  const [named] = context.registry.formatsNamed(step.format ?? suffixOf(base));
  const isPart = geometry.x !== undefined || (named?.bySuffix === "always" && context.has(settings.size));
  return isPart ? cropped(step, geometry) : sized(step, geometry);
}

/** After a prefix such as `label:`, brackets are part of the text unless they hold a size. */
async function textStep(format: string, text: string, context: Context): Promise<Step> {
  const { base, frames, geometry } = splitBrackets(text, context);
  const isStored = frames !== undefined && format.toUpperCase() === "MPR";
  if (isStored) return { step: "read", from: { text: base }, format, frames };
  const given = geometry ? base : text;
  const isColor = format.toUpperCase() === "XC";
  const resolved = isColor ? await (await import("../colors.js")).resolveColor(given, context) : given;
  const step: ReadStep = { step: "read", from: { text: resolved }, format };
  return geometry ? sized(step, geometry) : step;
}

function needsSuffix(format: Format | undefined): boolean {
  return (
    format !== undefined && (format.bySuffix === "always" || (!format.magic?.length && format.bySuffix !== "never"))
  );
}

function sized(read: ReadStep, { width, height }: Geometry): Step {
  return { step: "group", steps: [{ step: "set", name: settings.size.name, value: `${width}x${height}` }, read] };
}

function cropped(read: ReadStep, { width, height, x = 0, y = 0 }: Geometry): Step {
  const values = { geometry: { width, height, x, y }, gravity: "NorthWest" };
  return { step: "group", steps: [read, { step: "operate", name: "crop", arguments: values }] };
}
