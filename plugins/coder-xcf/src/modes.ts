// A layer's mode, with the properties that qualify it since GIMP 2.10.
import { unsupported } from "@pixelwright/core";
import { BLENDS, type Blend } from "./blends.js";
import { PROPERTY, type Properties, propertyReader } from "./document.js";

export interface Mode {
  /** With none, the layer's own colour is used. */
  readonly blend?: Blend | undefined;
  /** Which parts of the layer and of what is below it remain. */
  readonly coverage:
    | "union"
    | "backdrop"
    | "layer"
    | "intersection"
    | "legacy"
    | "dissolve"
    | "threshold"
    | "pass-through";
  /** Whether colours are blended, and then weighted by their alpha, in linear light. */
  readonly blendsLinear: boolean;
  readonly compositesLinear: boolean;
}

type Name = keyof typeof BLENDS;

export const LEGACY_NORMAL: Mode = { coverage: "union", blendsLinear: false, compositesLinear: false };

const NUMBER = {
  legacyNormal: 0,
  dissolve: 1,
  firstLegacy: 3,
  overlay: 23,
  normal: 28,
  firstCurrent: 30,
  passThrough: 61,
};
const COMMON: readonly Name[] = [
  "difference",
  "addition",
  "subtract",
  "darken",
  "lighten",
  "hue",
  "saturation",
  "color",
  "value",
  "divide",
  "dodge",
  "burn",
  "hardLight",
  "softLight",
  "grainExtract",
  "grainMerge",
];
/** The old overlay was, by mistake, soft light. */
const LEGACY: readonly Name[] = ["multiply", "screen", "softLight", ...COMMON];
const CURRENT: readonly Name[] = [
  "multiply",
  "screen",
  ...COMMON,
  "vividLight",
  "pinLight",
  "linearLight",
  "hardMix",
  "exclusion",
  "linearBurn",
];
const LINEAR_BY_DEFAULT: readonly Name[] = ["multiply", "addition", "subtract", "divide"];
const COVERAGES = [undefined, "union", "backdrop", "layer", "intersection"] as const;
const SPACE = { linear: 1, lab: 3 };

export function modeOf(properties: Properties, isIndexed: boolean): Mode {
  // A negative choice is the one that "automatic" stood for when the file was saved.
  const choice = (type: number): number => Math.abs(propertyReader(properties, type)?.i32() ?? 0);
  const isLinear = (type: number, usually: boolean): boolean =>
    choice(type) ? choice(type) === SPACE.linear : usually;
  const number = choice(PROPERTY.mode);
  if (number === NUMBER.dissolve) return { ...LEGACY_NORMAL, coverage: "dissolve" };
  // Before GIMP 2.10 indexes could not be mixed, so a pixel either covered the one below or did not.
  if (isIndexed && number < NUMBER.overlay) return { ...LEGACY_NORMAL, coverage: "threshold" };
  if (number === NUMBER.legacyNormal) return LEGACY_NORMAL;
  const legacy = LEGACY[number - NUMBER.firstLegacy];
  if (legacy) return { ...LEGACY_NORMAL, blend: BLENDS[legacy], coverage: "legacy" };
  const compositesLinear = isLinear(PROPERTY.compositeSpace, true);
  const coverage = COVERAGES[choice(PROPERTY.compositeMode)];
  if (number === NUMBER.normal) {
    return { coverage: coverage ?? "union", blendsLinear: compositesLinear, compositesLinear };
  }
  if (number === NUMBER.passThrough) {
    return { coverage: "pass-through", blendsLinear: compositesLinear, compositesLinear };
  }
  const name = number === NUMBER.overlay ? "overlay" : CURRENT[number - NUMBER.firstCurrent];
  if (!name || choice(PROPERTY.blendSpace) === SPACE.lab) {
    throw unsupported(`GIMP's layer mode ${number} is not supported`);
  }
  const blendsLinear = isLinear(PROPERTY.blendSpace, LINEAR_BY_DEFAULT.includes(name));
  return { blend: BLENDS[name], coverage: coverage ?? "backdrop", blendsLinear, compositesLinear };
}
