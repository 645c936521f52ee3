// The kinds of argument that several statements take.
import { type Color, corrupt, type Point, param } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";
import { toPoints } from "../geometry/path.js";
import { MOST_POINTS, overLimit } from "../limits.js";
import type { Scanner } from "./scanner.js";

export function point(scanner: Scanner): Point {
  return { x: scanner.number(), y: scanner.number() };
}

export function numbers(scanner: Scanner): number[] {
  const values: number[] = [];
  for (let value = scanner.optionalNumber(); value !== undefined; value = scanner.optionalNumber()) {
    if (values.push(value) > 2 * MOST_POINTS) throw overLimit("points", MOST_POINTS);
  }
  return values;
}

export function points(scanner: Scanner, least: number): Point[] {
  const values = numbers(scanner);
  if (values.length % 2 === 0 && values.length >= 2 * least) return toPoints(values);
  throw corrupt(`expected at least ${least} pairs of numbers, found ${values.length} numbers`);
}

/** A number, which may be in quotes. */
export function amount(scanner: Scanner): number {
  const value = scanner.optionalNumber() ?? param.number().convert(scanner.word());
  if (value === undefined || value < 0) throw corrupt(`expected a number of at least 0, found ${value ?? "a word"}`);
  return value;
}

export function share(scanner: Scanner): number {
  return clamp(scanner.number(), 0, 1);
}

export function choice<const Choice extends string>(scanner: Scanner, choices: readonly Choice[]): Choice {
  const word = scanner.word();
  const chosen = param.choice(choices).convert(word);
  if (chosen === undefined) throw corrupt(`expected one of ${choices.join(", ")}, found ${JSON.stringify(word)}`);
  return chosen;
}

export function flag(scanner: Scanner): boolean {
  return ["1", "true"].includes(choice(scanner, ["0", "1", "false", "true"]));
}

export function toColor(word: string): Color {
  const color = param.color().convert(word);
  if (!color) throw corrupt(`expected a colour, found ${JSON.stringify(word)}`);
  return color;
}

export const color = (scanner: Scanner): Color => toColor(scanner.word());

/** The name in `url(#name)`, `#name` or `name`. */
export const toName = (word: string): string => word.replace(/^url\((.*)\)$/is, "$1").replace(/^#/, "");
