import { unsupported, usage } from "../errors.js";
import { isPlainObject, type Json, type JsonObject } from "../json.js";

const RECIPE_VERSION = 1;

/** A file, a slot that whoever runs the recipe fills, or the text for a format that has no file. */
export type Location = { readonly path: string } | { readonly slot: string } | { readonly text: string };

/** Appends a file's frames to the list. */
export type ReadStep = {
  readonly step: "read";
  readonly from: Location;
  readonly format?: string | undefined;
  /** Which frames, from 0, in the order wanted. */
  readonly frames?: readonly number[] | undefined;
};

/** Writes the list, and keeps it for later steps. */
export type WriteStep = {
  readonly step: "write";
  readonly to: Location;
  /** Left out, it follows from the suffix, and failing that from the first image's own format. */
  readonly format?: string | undefined;
  /** Whether a `%d` in the path stands for the frame's number when `adjoin` is off. */
  readonly numbered?: boolean | undefined;
};

export type Step =
  | ReadStep
  | WriteStep
  | { readonly step: "set"; readonly name: string; readonly value: Json }
  /** The name `*` removes every `-define` key. */
  | { readonly step: "unset"; readonly name: string }
  | { readonly step: "operate"; readonly name: string; readonly arguments?: JsonObject }
  /** Runs on a list of its own, which is then appended. What it sets ends with it. */
  | { readonly step: "group"; readonly steps: readonly Step[] };

/** A job as plain JSON: steps over a list of images. */
export type Recipe = { readonly version: number; readonly steps: readonly Step[] };

/** An image as an argument: its name, or the recipe that makes it. */
export type ImageReference = string | Recipe;
/** A file as an argument: its path, or the slot that holds it. */
export type FileReference = string | { readonly slot: string };

export function toRecipe(steps: readonly Step[]): Recipe {
  return { version: RECIPE_VERSION, steps };
}

export function stepsOf(recipe: Recipe): readonly Step[] {
  if (!isPlainObject(recipe) || !Array.isArray(recipe.steps) || !Number.isInteger(recipe.version)) {
    throw usage("expected a recipe, which has a version and a list of steps");
  }
  if (recipe.version > RECIPE_VERSION) {
    throw unsupported(
      `the recipe has version ${recipe.version}, and this release reads up to ${RECIPE_VERSION}; upgrade`,
    );
  }
  return recipe.steps;
}

const LOCATION_FIELDS = ["path", "slot", "text"];

function isLocation(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  const given = LOCATION_FIELDS.filter((field) => field in value).map((field) => value[field]);
  return given.length > 0 && given.every((field) => typeof field === "string");
}

const isFrameList = (value: unknown): boolean => Array.isArray(value) && value.every(Number.isInteger);

/** A stored or queued recipe may hold anything, whatever its type says. */
export function checkStep(step: Step): void {
  const fields: Record<string, unknown> = isPlainObject(step) ? step : {};
  const isNamed = typeof fields.name === "string";
  const hasFormat = typeof (fields.format ?? "") === "string";
  const isWhole: Record<Step["step"], boolean> = {
    read: isLocation(fields.from) && hasFormat && isFrameList(fields.frames ?? []),
    write: isLocation(fields.to) && hasFormat,
    set: isNamed,
    unset: isNamed,
    operate: isNamed && isPlainObject(fields.arguments ?? {}),
    group: Array.isArray(fields.steps),
  };
  if (isWhole[step?.step] !== true) throw usage(`expected a step of a recipe, found ${JSON.stringify(step)}`);
}
