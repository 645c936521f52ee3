// The common kinds of parameter, exported together as `param`. A plugin makes others with `new Parameter`.

import { Parameter } from "../declare/parameter.js";
import type { Image } from "../image/image.js";
import type { Input } from "../io/input.js";
import { isPlainObject } from "../json.js";
import type { FileReference, ImageReference } from "../recipe/recipe.js";
import { type Color, parseColor } from "./color.js";
import { GEOMETRY_FLAGS, GEOMETRY_NUMBERS, type Geometry, type Point, parseGeometry } from "./geometry.js";
import { parsePage } from "./page.js";

interface Range {
  readonly min?: number;
  readonly max?: number;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const PERCENT = 100;
const KILO = 1000;
const KIBI = 1024;
const COMMAND_LINE_SAMPLE_MAX = 65_535;
const TRUE_WORDS = ["", "true", "yes", "on", "1"];
const FALSE_WORDS = ["false", "no", "off", "0"];
const COLOR_CHANNELS = ["red", "green", "blue", "alpha"];

function toNumber(input: unknown, { min = -Infinity, max = Infinity }: Range = {}): number | undefined {
  const value = typeof input === "string" && DECIMAL.test(input.trim()) ? Number(input) : input;
  return typeof value === "number" && Number.isFinite(value) && value >= min && value <= max ? value : undefined;
}

function rangeWords({ min, max }: Range): string {
  if (min === undefined) return max === undefined ? "" : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

export function number(range: Range = {}): Parameter<number> {
  const expected = `a number${rangeWords(range)}`;
  return new Parameter({ kind: "number", expected, ...range }, (input) => toNumber(input, range));
}

export function integer(range: Range = {}): Parameter<number> {
  return new Parameter({ kind: "integer", expected: `a whole number${rangeWords(range)}`, ...range }, (input) => {
    const value = toNumber(input, range);
    return Number.isInteger(value) ? value : undefined;
  });
}

/** A size of file. As text it may have a unit: `200KB` is 200,000 bytes, and `200KiB` is 204,800. */
export function byteCount(): Parameter<number, number | string> {
  return new Parameter({ kind: "text", expected: "a size such as 50000, 200KB or 1.5MiB" }, (input) => {
    const [, amount, prefix, binary] = /^([\d.]+) ?(?:([kmg])(i)?)?b?$/i.exec(String(input).trim()) ?? [];
    const power = prefix ? "kmg".indexOf(prefix.toLowerCase()) + 1 : 0;
    return toNumber(Math.floor(Number(amount) * (binary ? KIBI : KILO) ** power), { min: 1 });
  });
}

/** A sample value, from 0 to 1. As text it is a percentage or, as in a 16-bit GraphicsMagick, out of 65535. */
export function level(): Parameter<number, number | string> {
  return new Parameter({ kind: "level", expected: "a level such as 50% or 32768", min: 0, max: 1 }, (input) => {
    if (typeof input !== "string") return toNumber(input, { min: 0, max: 1 });
    const value = toNumber(input.replace(/%\s*$/, ""), { min: 0 });
    return value === undefined ? undefined : value / (input.includes("%") ? PERCENT : COMMAND_LINE_SAMPLE_MAX);
  });
}

/** As text, the numbers are parted by commas, slashes or spaces. */
export function numbers(): Parameter<readonly number[], readonly number[] | string> {
  return new Parameter<readonly number[], readonly number[] | string>(
    { kind: "numbers", expected: "a list of numbers" },
    (input) => {
      const items: unknown = typeof input === "string" ? input.trim().split(/[\s,/]+/) : input;
      const values = Array.isArray(items) ? items.map((item) => toNumber(item)) : [undefined];
      return values.every((value) => value !== undefined) ? values : undefined;
    },
  );
}

/** A value for each axis, such as `72x96`. One number serves for both. */
export function pair(range: Range = {}): Parameter<Point, Point | number | string> {
  const expected = `a number or a pair such as 72x96${rangeWords(range)}`;
  return new Parameter({ kind: "pair", expected, ...range }, (input) => {
    const parts = isPlainObject(input) ? [input.x, input.y] : String(input).split(/[x,]/i);
    const [x, y] = [parts[0], parts.at(-1)].map((part) => toNumber(part, range));
    return x === undefined || y === undefined || parts.length > 2 ? undefined : { x, y };
  });
}

/** An empty text is true, because `-define key` with no value switches the key on. */
export function boolean(): Parameter<boolean> {
  return new Parameter({ kind: "boolean", expected: "true or false" }, (input) => {
    const word = String(input).trim().toLowerCase();
    if (TRUE_WORDS.includes(word)) return true;
    return FALSE_WORDS.includes(word) ? false : undefined;
  });
}

export function text(): Parameter<string> {
  return new Parameter({ kind: "text", expected: "text" }, (input) => (typeof input === "string" ? input : undefined));
}

/** One of `choices`, or of their other `spellings`, in any letter case and with or without hyphens. */
export function choice<const Choice extends string>(
  choices: readonly Choice[],
  spellings: Readonly<Record<string, NoInfer<Choice>>> = {},
): Parameter<Choice, Choice | Lowercase<Choice>> {
  const plain = (word: unknown): string =>
    String(word)
      .toLowerCase()
      .replace(/[\s_-]/g, "");
  const words = [...choices.map((word) => [word, word] as const), ...Object.entries(spellings)];
  return new Parameter(
    { kind: "choice", expected: `one of ${choices.join(", ")}`, choices },
    (input) => words.find(([word]) => plain(word) === plain(input))?.[1],
  );
}

export function geometry(): Parameter<Geometry, Geometry | string> {
  const fits = ([name, value]: [string, unknown]): boolean => {
    if (Object.hasOwn(GEOMETRY_FLAGS, name)) return typeof value === "boolean";
    if (typeof value !== "number" || !GEOMETRY_NUMBERS.some((known) => known === name)) return false;
    return toNumber(value, name === "x" || name === "y" ? {} : { min: 0 }) !== undefined;
  };
  return new Parameter({ kind: "geometry", expected: "a geometry such as 640x480, 50% or 100x80+10+20" }, (input) => {
    if (typeof input === "number") return fits(["width", input]) ? { width: input } : undefined;
    if (!isPlainObject(input)) return parseGeometry(String(input));
    const given = Object.entries(input).filter(([, value]) => value !== undefined);
    return given.length > 0 && given.every(fits) ? Object.fromEntries(given) : undefined;
  });
}

export function page(): Parameter<Geometry, Geometry | string> {
  const { convert } = geometry();
  return new Parameter({ kind: "geometry", expected: "a geometry or a paper size such as A4" }, (input) =>
    typeof input === "string" ? parsePage(input) : convert(input),
  );
}

export function color(): Parameter<Color, Color | string> {
  return new Parameter({ kind: "color", expected: "a colour such as red, #ff0000 or rgb(255,0,0)" }, (input) => {
    if (!isPlainObject(input)) return parseColor(String(input));
    const channels = COLOR_CHANNELS.map((name) => toNumber(input[name], { min: 0, max: 1 }));
    if (!channels.every((channel) => channel !== undefined)) return undefined;
    const [red, green, blue, alpha] = channels;
    return { red, green, blue, alpha };
  });
}

/** Another image, for `context.open`. In the library it is a path, bytes, a stream, an `Image` or a chain. */
export function image(): Parameter<ImageReference, Input | Image | { toRecipe(): unknown }> {
  return new Parameter({ kind: "image", expected: "an image" }, (input) => {
    const isRecipe = isPlainObject(input) && Array.isArray(input.steps);
    return typeof input === "string" || isRecipe ? (input as ImageReference) : undefined;
  });
}

/** A file that is not an image, for `context.openFile`. In the library it is a path, bytes or a stream. */
export function file(): Parameter<FileReference, Input> {
  return new Parameter({ kind: "file", expected: "a file" }, (input) => {
    const isSlot = isPlainObject(input) && typeof input.slot === "string";
    return typeof input === "string" || isSlot ? (input as FileReference) : undefined;
  });
}
