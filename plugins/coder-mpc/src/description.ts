// The JSON at the start of each frame.
import {
  corrupt,
  decodeLooseText,
  type Image,
  isPlainObject,
  type Layout,
  type Metadata,
  SAMPLE_BITS,
} from "@pixelwright/core";
import { paletteSize } from "@pixelwright/pixels";

export interface Description {
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  readonly depth: number;
  readonly palette?: { readonly colors: number; readonly sample: "u8" | "u16" };
  /** The length of each. */
  readonly profiles: Readonly<Record<string, number>>;
  readonly attributes: Readonly<Record<string, string>>;
  readonly metadata: Partial<Metadata>;
}

type Check = (value: unknown) => boolean;

const isNumber: Check = Number.isFinite;
const isText: Check = (value) => typeof value === "string";
const wholeNumber =
  (min: number, max = Number.MAX_SAFE_INTEGER): Check =>
  (value) =>
    Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
const oneOf =
  (...choices: readonly unknown[]): Check =>
  (value) =>
    choices.includes(value);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const recordOf =
  (check: Check): Check =>
  (value) =>
    isPlainObject(value) && Object.values(value).every(check);
const objectWith =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value) =>
    isPlainObject(value) && Object.entries(checks).every(([key, check]) => check(value[key]));

const POINT = { x: isNumber, y: isNumber };
const isPoint = objectWith(POINT);
const ORIENTATIONS = 8;

/** The fields of the metadata that are kept. */
const METADATA: Readonly<Record<string, Check>> = {
  colorspace: isText,
  orientation: wholeNumber(1, ORIENTATIONS),
  resolution: objectWith({ ...POINT, unit: oneOf("inch", "centimeter", "none") }),
  page: objectWith({ ...POINT, width: isNumber, height: isNumber }),
  scene: isNumber,
  delay: isNumber,
  dispose: oneOf("None", "Background", "Previous"),
  iterations: isNumber,
  background: objectWith({ red: isNumber, green: isNumber, blue: isNumber, alpha: isNumber }),
  gamma: isNumber,
  chromaticity: objectWith({ red: isPoint, green: isPoint, blue: isPoint, white: isPoint }),
  intent: oneOf("Perceptual", "Relative", "Saturation", "Absolute"),
  compression: isText,
  interlace: isText,
  quality: isNumber,
};

const FIELDS: Readonly<Record<keyof Description, Check>> = {
  width: wholeNumber(1),
  height: wholeNumber(1),
  layout: objectWith({
    model: oneOf("gray", "rgb", "cmyk", "palette"),
    sample: oneOf("u8", "u16", "f32"),
    alpha: oneOf(true, false),
  }),
  depth: wholeNumber(1, 2 * SAMPLE_BITS.f32),
  palette: optional(objectWith({ colors: wholeNumber(1), sample: oneOf("u8", "u16") })),
  profiles: recordOf(wholeNumber(0)),
  attributes: recordOf(isText),
  metadata: objectWith(Object.fromEntries(Object.entries(METADATA).map(([key, check]) => [key, optional(check)]))),
};

function keptMetadata(metadata: Partial<Metadata>): Partial<Metadata> {
  return Object.fromEntries(Object.entries(metadata).filter(([key]) => Object.hasOwn(METADATA, key)));
}

export function describe({ width, height, layout, depth, palette, metadata }: Image): Description {
  return {
    width,
    height,
    layout: { model: layout.model, sample: layout.sample, alpha: layout.alpha },
    depth,
    palette: palette && { colors: paletteSize(palette), sample: palette instanceof Uint8Array ? "u8" : "u16" },
    profiles: Object.fromEntries([...metadata.profiles].map(([name, { length }]) => [name, length])),
    attributes: Object.fromEntries(metadata.attributes),
    metadata: keptMetadata(metadata),
  };
}

export function parseDescription(bytes: Uint8Array): Description {
  const json = parseJson(decodeLooseText(bytes));
  if (!isPlainObject(json)) throw corrupt("expected a frame's description to be a JSON object");
  const invalid = Object.entries(FIELDS).find(([key, check]) => !check(json[key]));
  if (invalid) throw corrupt(`a frame's description has no valid "${invalid[0]}"`);
  const description = json as unknown as Description;
  const { layout, palette } = description;
  if ((layout.model === "palette") !== (palette !== undefined) || (palette && layout.sample === "f32")) {
    throw corrupt("expected a palette with integer indexes, or neither");
  }
  return { ...description, metadata: keptMetadata(description.metadata) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
