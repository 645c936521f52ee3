// The boxes of a JP2 file, which say what a codestream's components mean (ISO/IEC 15444-1, annex I).
import { type Box, findBox, makeBox, readBoxes } from "@pixelwright/compress";
import {
  ByteReader,
  ByteWriter,
  concatBytes,
  corrupt,
  encodeLatin1,
  hasSignature,
  type Metadata,
  type Resolution,
} from "@pixelwright/core";
import { CODESTREAM_SIGNATURE, type Frame } from "./codestream.js";

export interface Contents {
  readonly codestream: Uint8Array;
  /** The boxes of the header. A bare codestream has none. */
  readonly header: readonly Box[];
  /** One of `SPACE`, or another number from the standard. */
  readonly space?: number | undefined;
  readonly metadata: Partial<Metadata>;
}

export const SPACE = { cmyk: 12, rgb: 16, gray: 17, ycc: 18 };
const METHOD = { enumerated: 1, profile: 2 };
/** A colour box has a method, a precedence and an approximation before its content. */
const COLOR_CONTENT_OFFSET = 3;
const WAVELET_COMPRESSION = 7;
const CENTIMETERS_IN = { meter: 100, inch: 2.54 };
const LARGEST_NUMERATOR = 0xffff;
const UUIDS = {
  xmp: "\xbe\x7a\xcf\xcb\x97\xa9\x42\xe8\x9c\x71\x99\x94\x91\xe3\xaf\xac",
  exif: "JpgTiffExif->JP2",
};

function readResolution(header: readonly Box[]): Resolution | undefined {
  const boxes = [...readBoxes(findBox(header, "res ") ?? new Uint8Array())];
  const body = findBox(boxes, "resd") ?? findBox(boxes, "resc");
  if (!body) return undefined;
  const reader = new ByteReader(body);
  const fractions = [reader.u16() / reader.u16(), reader.u16() / reader.u16()];
  const [y, x] = fractions.map((fraction) => (fraction * 10 ** reader.i8()) / CENTIMETERS_IN.meter);
  return Number.isFinite(x + y) ? { x, y, unit: "centimeter" } : undefined;
}

export function unwrap(file: Uint8Array): Contents {
  if (hasSignature(file, CODESTREAM_SIGNATURE)) return { codestream: file, header: [], metadata: {} };
  if (!hasSignature(file, "\0\0\0\x0cjP  ")) throw corrupt("expected the signature of a JPEG 2000 file");
  const boxes = [...readBoxes(file)];
  const [headerBox, codestream] = [findBox(boxes, "jp2h"), findBox(boxes, "jp2c")];
  if (!headerBox || !codestream) throw corrupt("expected a header box and a codestream box");
  const header = [...readBoxes(headerBox)];
  const profiles = new Map<string, Uint8Array>();
  for (const [name, uuid] of Object.entries(UUIDS)) {
    const box = boxes.find(({ type, body }) => type === "uuid" && hasSignature(body, uuid));
    if (box) profiles.set(name, box.body.subarray(uuid.length));
  }
  const color = findBox(header, "colr");
  const isEnumerated = color?.[0] === METHOD.enumerated;
  if (color && !isEnumerated) profiles.set("icc", color.subarray(COLOR_CONTENT_OFFSET));
  const space = isEnumerated ? new ByteReader(color).skip(COLOR_CONTENT_OFFSET).u32() : undefined;
  return { codestream, header, space, metadata: { profiles, resolution: readResolution(header) } };
}

/** The colour box for one of `SPACE`, or for an ICC profile. */
export function colorBox(color: number | Uint8Array): Uint8Array {
  const method = new ByteWriter().u8(typeof color === "number" ? METHOD.enumerated : METHOD.profile).u16(0);
  return makeBox("colr", typeof color === "number" ? method.u32(color) : method.bytes(color));
}

export function resolutionBoxes(resolution: Resolution | undefined): Uint8Array[] {
  if (!resolution || resolution.unit === "none" || !(resolution.x > 0 && resolution.y > 0)) return [];
  const scale = CENTIMETERS_IN.meter / (resolution.unit === "inch" ? CENTIMETERS_IN.inch : 1);
  const perMeter = [resolution.y * scale, resolution.x * scale];
  const exponents = perMeter.map((value) => Math.ceil(Math.log10(value / LARGEST_NUMERATOR)));
  const body = new ByteWriter();
  for (const [side, value] of perMeter.entries()) body.u16(Math.round(value / 10 ** exponents[side])).u16(1);
  return [makeBox("res ", makeBox("resc", body.bytes(exponents)))];
}

/** A JP2 file. `header` has the boxes that follow the image header, with the colour box first. */
export function wrap(
  codestream: Uint8Array,
  { width, height, components }: Frame,
  header: readonly Uint8Array[],
  profiles: Metadata["profiles"] = new Map(),
): Uint8Array {
  const description = new ByteWriter().u32(height).u32(width).u16(components.length);
  description
    .u8(components[0].depth - 1)
    .u8(WAVELET_COMPRESSION)
    .u16(0);
  const metadata = Object.entries(UUIDS).flatMap(([name, uuid]) => {
    const profile = profiles.get(name);
    return profile ? [makeBox("uuid", encodeLatin1(uuid), profile)] : [];
  });
  return concatBytes([
    makeBox("jP  ", encodeLatin1("\r\n\x87\n")),
    makeBox("ftyp", encodeLatin1("jp2 \0\0\0\0jp2 ")),
    makeBox("jp2h", makeBox("ihdr", description), ...header),
    ...metadata,
    makeBox("jp2c", codestream),
  ]);
}
