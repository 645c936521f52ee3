import {
  type Context,
  decodeLooseText,
  type Metadata,
  type Orientation,
  PixelwrightError,
  type Resolution,
} from "@pixelwright/core";
import type { Directory } from "../structure/directory.js";
import { exifProfileOf } from "../structure/exif.js";
import { ALPHA_ATTRIBUTE, PROFILE_TAGS, RESOLUTION_UNIT, TAG, TEXT_TAGS } from "../structure/tags.js";
import type { Page } from "./page.js";
import { isLab } from "./photometric.js";

const LAST_ORIENTATION = 8;
const PRIMARY_COORDINATES = 6;

/** Gives what `read` finds, or nothing if that part of the file is damaged. */
type Attempt = <Value>(what: string, read: () => Promise<Value | undefined>) => Promise<Value | undefined>;

export async function readMetadata(page: Page, context: Context): Promise<Partial<Metadata>> {
  const { directory } = page;
  // Editors that move a file's parts about often break its metadata, and the picture is still worth having.
  const attempt: Attempt = async (what, read) => {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof PixelwrightError) || !["corrupt", "truncated"].includes(error.code)) throw error;
      context.warn(`${directory.file.source.name}: its ${what} is damaged, and is left out (${error.reason})`);
      return undefined;
    }
  };
  return {
    ...(await attempt("resolution", () => readPlacement(directory))),
    profiles: await readProfiles(page, attempt),
    attributes: await readAttributes(page, attempt),
    orientation: await attempt("orientation", () => readOrientation(directory)),
    chromaticity: await attempt("chromaticity", () => readChromaticity(directory)),
    compression: page.scheme.name,
    interlace: page.planar ? "Plane" : undefined,
  };
}

async function readProfiles(page: Page, attempt: Attempt): Promise<Metadata["profiles"]> {
  const profiles = new Map<string, Uint8Array>();
  for (const [name, tag] of Object.entries(PROFILE_TAGS)) {
    const field = await attempt(`${name} profile`, () => page.directory.field(tag));
    if (field) profiles.set(name, field.bytes);
  }
  const exif = await attempt("exif profile", () => exifProfileOf(page.directory));
  if (exif) profiles.set("exif", exif);
  // The profile describes the stored samples, and the image has sRGB ones.
  if (isLab(page)) profiles.delete("icc");
  return profiles;
}

async function readAttributes({ directory, alpha }: Page, attempt: Attempt): Promise<Metadata["attributes"]> {
  const attributes = new Map<string, string>();
  for (const [name, tag] of Object.entries(TEXT_TAGS)) {
    const field = await attempt(`${name} tag`, () => directory.field(tag));
    // A tag may hold several strings, each ended by a zero.
    const text = field && decodeLooseText(field.bytes).split("\0").filter(Boolean).join("\n");
    if (text) attributes.set(name, text);
  }
  if (alpha === "associated") attributes.set(ALPHA_ATTRIBUTE, "Associated");
  return attributes;
}

async function readOrientation(directory: Directory): Promise<Orientation | undefined> {
  const value = await directory.integer(TAG.orientation, 0);
  return value >= 1 && value <= LAST_ORIENTATION ? (value as Orientation) : undefined;
}

async function readPlacement(directory: Directory): Promise<Pick<Metadata, "resolution" | "page"> | undefined> {
  const x = (await directory.number(TAG.xResolution)) ?? 0;
  const y = (await directory.number(TAG.yResolution)) ?? x;
  if (![x, y].every((value) => value > 0 && Number.isFinite(value))) return undefined;
  const code = await directory.number(TAG.resolutionUnit);
  const unit = (Object.entries(RESOLUTION_UNIT).find(([, value]) => value === code)?.[0] ??
    "inch") as Resolution["unit"];
  const left = Math.round(((await directory.number(TAG.xPosition)) ?? 0) * x);
  const top = Math.round(((await directory.number(TAG.yPosition)) ?? 0) * y);
  const isOffset = Number.isSafeInteger(left + top) && (left !== 0 || top !== 0);
  return { resolution: { x, y, unit }, page: isOffset ? { x: left, y: top, width: 0, height: 0 } : undefined };
}

async function readChromaticity(directory: Directory): Promise<Metadata["chromaticity"]> {
  const primaries = await directory.numbers(TAG.primaryChromaticities, PRIMARY_COORDINATES);
  const values = [...primaries, ...(await directory.numbers(TAG.whitePoint, 2))];
  if (values.length < PRIMARY_COORDINATES + 2 || !values.every(Number.isFinite)) return undefined;
  const [red, green, blue, white] = [0, 2, 4, 6].map((at) => ({ x: values[at], y: values[at + 1] }));
  return { red, green, blue, white };
}
