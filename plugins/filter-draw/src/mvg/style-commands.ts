// The statements that change the graphic context.
import { corrupt, settings, unsupported } from "@pixelwright/core";
import type { Style } from "../drawing/style.js";
import { BOLD_WEIGHT, type FontRequest, REGULAR_WEIGHT } from "../fonts/request.js";
import {
  IDENTITY,
  type Matrix,
  matrixOf,
  multiply,
  rotation,
  scaling,
  skewing,
  translation,
} from "../geometry/matrix.js";
import type { Pen } from "../geometry/stroke.js";
import { encoding, FILL_RULES, LINE_CAPS, LINE_JOINS } from "../settings.js";
import { amount, choice, color, flag, numbers, share, toColor, toName } from "./arguments.js";
import type { Scanner } from "./scanner.js";
import type { Command, Commands } from "./statement.js";

const ALIGNMENTS = { start: 0, left: 0, middle: 0.5, center: 0.5, end: 1, right: 1 } as const;
const WEIGHT_STEP = 100;
const WEIGHTS: Readonly<Record<string, (current: number) => number>> = {
  all: () => REGULAR_WEIGHT,
  normal: () => REGULAR_WEIGHT,
  bold: () => BOLD_WEIGHT,
  bolder: (current) => current + WEIGHT_STEP,
  lighter: (current) => current - WEIGHT_STEP,
};
const DEGREES = ["semi-", "", "extra-", "ultra-"];
const STRETCHES = ["normal", "all", ...DEGREES.flatMap((degree) => [`${degree}condensed`, `${degree}expanded`])];

/** A command that reads a value and merges it into the style. */
function changing<Value>(
  read: (scanner: Scanner) => Value,
  merge: (value: Value, style: Style) => Partial<Style>,
): Command {
  return (scanner) => {
    const value = read(scanner);
    return (style) => merge(value, style);
  };
}

const setting = (read: (scanner: Scanner) => Partial<Style>): Command => changing(read, (changes) => changes);

const ofPen = (read: (scanner: Scanner) => Partial<Pen>): Command =>
  changing(read, (changes, { pen }) => ({ pen: { ...pen, ...changes } }));

const ofFont = (read: (scanner: Scanner) => FontRequest): Command =>
  changing(read, (changes, { font }) => ({ font: { ...font, ...changes } }));

const transforming = (read: (scanner: Scanner) => Matrix): Command =>
  changing(read, (inner, { matrix }) => ({ matrix: multiply(matrix, inner) }));

function painting(part: "fill" | "stroke"): Command {
  return (scanner) => {
    const word = scanner.word();
    if (/^url\(/i.test(word)) return async (_, interpreter) => ({ [part]: await interpreter.brush(toName(word)) });
    const paint = toColor(word);
    return () => ({ [part]: paint });
  };
}

function masking(part: "clip" | "mask"): Command {
  return (scanner) => {
    const word = scanner.word();
    if (word.toLowerCase() === "none") return () => ({ [part]: undefined });
    return async (style, interpreter) => ({ [part]: await interpreter.mask(part, toName(word), style) });
  };
}

function dashes(scanner: Scanner): number[] {
  const lengths = numbers(scanner);
  if (lengths.length === 0) choice(scanner, ["none"]);
  if (lengths.some((length) => length < 0)) throw corrupt(`expected lengths of at least 0, found ${lengths.join()}`);
  return lengths;
}

function weight(scanner: Scanner): (current: number) => number {
  const word = scanner.word().toLowerCase();
  if (Object.hasOwn(WEIGHTS, word)) return WEIGHTS[word];
  if (/^\d+$/.test(word)) return () => Number(word);
  throw corrupt(`expected a number or one of ${Object.keys(WEIGHTS).join(", ")}, found ${JSON.stringify(word)}`);
}

const aligning = setting((scanner) => ({
  alignment: ALIGNMENTS[choice(scanner, Object.keys(ALIGNMENTS) as (keyof typeof ALIGNMENTS)[])],
}));

export const STYLE_COMMANDS: Commands = {
  affine: transforming((scanner) => matrixOf(IDENTITY.map(() => scanner.number()))),
  rotate: transforming((scanner) => rotation(scanner.number())),
  scale: transforming((scanner) => {
    const x = scanner.number();
    return scaling(x, scanner.optionalNumber() ?? x);
  }),
  skewx: transforming((scanner) => skewing(scanner.number(), 0)),
  skewy: transforming((scanner) => skewing(0, scanner.number())),
  translate: transforming((scanner) => translation(scanner.number(), scanner.optionalNumber() ?? 0)),

  "border-color": setting((scanner) => ({ borderColor: color(scanner) })),
  fill: painting("fill"),
  "fill-opacity": setting((scanner) => ({ fillOpacity: share(scanner) })),
  "fill-rule": setting((scanner) => ({ fillRule: choice(scanner, FILL_RULES) })),
  opacity: setting((scanner) => ({ opacity: share(scanner) })),

  stroke: painting("stroke"),
  "stroke-antialias": setting((scanner) => ({ antialias: flag(scanner) })),
  "stroke-dasharray": ofPen((scanner) => ({ dashes: dashes(scanner) })),
  "stroke-dashoffset": ofPen((scanner) => ({ dashOffset: scanner.number() })),
  "stroke-linecap": ofPen((scanner) => ({ cap: choice(scanner, LINE_CAPS) })),
  "stroke-linejoin": ofPen((scanner) => ({ join: choice(scanner, LINE_JOINS) })),
  "stroke-miterlimit": ofPen((scanner) => ({ miterLimit: amount(scanner) })),
  "stroke-opacity": setting((scanner) => ({ strokeOpacity: share(scanner) })),
  "stroke-width": ofPen((scanner) => ({ width: amount(scanner) })),

  "clip-path": masking("clip"),
  "clip-rule": setting((scanner) => ({ clipRule: choice(scanner, FILL_RULES) })),
  "clip-units": setting((scanner) => {
    if (choice(scanner, ["userSpace", "userSpaceOnUse", "objectBoundingBox"]) !== "objectBoundingBox") return {};
    throw unsupported("objectBoundingBox is not supported; give the clip path in user space");
  }),
  mask: masking("mask"),

  decorate: setting((scanner) => ({ decoration: choice(scanner, ["none", "underline", "overline", "line-through"]) })),
  encoding: setting((scanner) => ({ encoding: encoding.value.parse(scanner.word(), "the encoding") })),
  font: ofFont((scanner) => ({ name: scanner.word(), family: undefined, isFromDocument: true })),
  "font-family": ofFont((scanner) => ({ family: scanner.word(), name: undefined })),
  "font-size": setting((scanner) => ({ pointSize: amount(scanner) })),
  "font-stretch": ofFont((scanner) => ({ isCondensed: choice(scanner, STRETCHES).endsWith("condensed") })),
  "font-style": ofFont((scanner) => ({
    isSlanted: ["italic", "oblique"].includes(choice(scanner, ["all", "normal", "italic", "oblique"])),
  })),
  "font-weight": changing(weight, (change, { font }) => ({
    font: { ...font, weight: change(font.weight ?? REGULAR_WEIGHT) },
  })),
  gravity: setting((scanner) => ({ gravity: settings.gravity.value.parse(scanner.word(), "the side") })),
  "text-align": aligning,
  "text-anchor": aligning,
  "text-antialias": setting((scanner) => ({ textAntialias: flag(scanner) })),
  "text-undercolor": setting((scanner) => ({ undercolor: color(scanner) })),
};
