// The tags of a written page.
import { type Context, type Metadata, messageOf, type Palette, type Size } from "@pixelwright/core";
import { convertSamples, packPalette } from "@pixelwright/pixels";
import { colorSamplesOf } from "../storage.js";
import { fieldsOfExifProfile } from "../structure/exif.js";
import { type Field, floats, longs, rationals, shorts, TYPE, text } from "../structure/fields.js";
import {
  ALPHA_KINDS,
  COMPRESSION,
  FILL_ORDER,
  INK_SET_CMYK,
  PHOTOMETRIC,
  PLANAR,
  PREDICTOR,
  PROFILE_TAGS,
  RESOLUTION_UNIT,
  SAMPLE_FORMAT,
  TAG,
  TEXT_TAGS,
} from "../structure/tags.js";
import type { Plan } from "./plan.js";

/** The YCbCr of JPEG uses all 256 codes. */
const FULL_RANGE = [0, 255, 128, 255, 128, 255];

/** All that describes the samples, but for where they lie. */
export function storageFields(plan: Plan): Field[] {
  const { segment, samplesPerPixel, photometric, image } = plan;
  const each = (value: number): number[] => new Array(samplesPerPixel).fill(value);
  const fields: Field[] = [
    longs(TAG.imageWidth, plan.width),
    longs(TAG.imageLength, plan.height),
    shorts(TAG.bitsPerSample, each(plan.bits)),
    shorts(TAG.compression, plan.compression),
    shorts(TAG.photometric, photometric),
    shorts(TAG.samplesPerPixel, samplesPerPixel),
    shorts(TAG.planarConfiguration, plan.planar ? PLANAR.separate : PLANAR.chunky),
    shorts(TAG.sampleFormat, each(plan.sampleFormat)),
  ];
  if (plan.tiled) fields.push(longs(TAG.tileWidth, segment.width), longs(TAG.tileLength, segment.height));
  else fields.push(longs(TAG.rowsPerStrip, segment.height));
  if (plan.lowBitFirst) fields.push(shorts(TAG.fillOrder, FILL_ORDER.lowFirst));
  if (plan.predictor !== PREDICTOR.none) fields.push(shorts(TAG.predictor, plan.predictor));
  if (plan.compression === COMPRESSION.group3) fields.push(longs(TAG.t4Options, plan.t4Options));
  if (photometric === PHOTOMETRIC.separated) fields.push(shorts(TAG.inkSet, INK_SET_CMYK));
  if (image.palette) fields.push(colorMapField(image.palette, plan.bits));
  if (plan.alpha) {
    const extras = each(0).slice(colorSamplesOf(photometric));
    fields.push(shorts(TAG.extraSamples, extras.with(0, ALPHA_KINDS.indexOf(plan.alpha))));
  }
  if (plan.sampleFormat === SAMPLE_FORMAT.float) {
    const { min, max } = plan.range ?? { min: 0, max: 1 };
    fields.push(floats(TAG.sMinSampleValue, each(min)), floats(TAG.sMaxSampleValue, each(max)));
  }
  return fields;
}

export const yCbCrFields = ({ width, height }: Size): Field[] => [
  shorts(TAG.yCbCrSubsampling, [width, height]),
  rationals(TAG.referenceBlackWhite, FULL_RANGE),
];

function colorMapField(palette: Palette, bits: number): Field {
  const table = packPalette(palette, "rgb", { count: 2 ** bits, planar: true });
  const levels = new Uint16Array(table.length);
  convertSamples(table, levels);
  return shorts(TAG.colorMap, [...levels]);
}

export async function metadataFields(metadata: Metadata, context: Context): Promise<Field[]> {
  const { attributes, profiles, orientation, chromaticity } = metadata;
  const fields = placementFields(metadata);
  for (const [name, tag] of Object.entries(TEXT_TAGS)) {
    const value = attributes.get(name);
    if (value) fields.push(text(tag, value));
  }
  for (const [name, tag] of Object.entries(PROFILE_TAGS)) {
    const bytes = profiles.get(name);
    const type = name === "xmp" || name === "8bim" ? TYPE.byte : TYPE.undefined;
    if (bytes?.length) fields.push({ tag, type, bytes, order: "little" });
  }
  if (orientation) fields.push(shorts(TAG.orientation, orientation));
  if (chromaticity) {
    const { red, green, blue, white } = chromaticity;
    const primaries = [red, green, blue].flatMap(({ x, y }) => [x, y]);
    fields.push(rationals(TAG.primaryChromaticities, primaries), rationals(TAG.whitePoint, [white.x, white.y]));
  }
  const fromExif = await exifFields(profiles.get("exif"), context);
  return [...fields, ...fromExif.filter(({ tag }) => !fields.some((field) => field.tag === tag))];
}

function placementFields({ resolution, page }: Metadata): Field[] {
  if (!resolution || !(resolution.x > 0 && resolution.y > 0)) return [];
  const { x, y, unit } = resolution;
  const fields = [
    rationals(TAG.xResolution, x),
    rationals(TAG.yResolution, y),
    shorts(TAG.resolutionUnit, RESOLUTION_UNIT[unit]),
  ];
  if (page && page.x > 0) fields.push(rationals(TAG.xPosition, page.x / x));
  if (page && page.y > 0) fields.push(rationals(TAG.yPosition, page.y / y));
  return fields;
}

async function exifFields(profile: Uint8Array | undefined, context: Context): Promise<Field[]> {
  try {
    return profile ? await fieldsOfExifProfile(profile) : [];
  } catch (error) {
    context.warn(`the EXIF profile is damaged, and is left out (${messageOf(error)})`);
    return [];
  }
}
