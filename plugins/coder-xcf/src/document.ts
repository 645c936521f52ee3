// "The Image structure" of the XCF specification, and the pieces that every structure is made of.
import { ByteReader, corrupt, decodeLooseText, type Metadata, type Size, unsupported } from "@pixelwright/core";
import type { Packing } from "@pixelwright/pixels";

export type Properties = ReadonlyMap<number, Uint8Array>;

export interface Document extends Size {
  readonly bytes: Uint8Array;
  readonly version: number;
  readonly isGray: boolean;
  readonly packing: Packing;
  /** Whether samples are in linear light, and not on sRGB's curve. */
  readonly linear: boolean;
  readonly compression: number;
  /** Red, green and blue for each index. */
  readonly colormap: Uint8Array;
  readonly metadata: Partial<Metadata>;
  /** From the top down. */
  readonly layerOffsets: readonly number[];
}

export const PROPERTY = {
  end: 0,
  colormap: 1,
  opacity: 6,
  mode: 7,
  visible: 8,
  applyMask: 11,
  offsets: 15,
  compression: 17,
  resolution: 19,
  parasites: 21,
  group: 29,
  itemPath: 30,
  floatOpacity: 33,
  compositeMode: 35,
  compositeSpace: 36,
  blendSpace: 37,
};
export const RGB_CHANNELS = 3;

const SIGNATURE_BYTES = 14;
const COUNT_BYTES = 4;
/** GIMP makes no larger image. */
const LARGEST_SIDE = 524_288;
const GRAY_BASE = 1;
const FIRST_VERSION_WITH = { precision: 4, widePointers: 11, bigEndianSamples: 12 };
/** By the hundreds of the precision. What is left over is 0 for linear light. */
const PACKINGS: Readonly<Record<number, Packing>> = {
  1: { bits: 8 },
  2: { bits: 16 },
  3: { bits: 32 },
  5: { bits: 16, float: true },
  6: { bits: 32, float: true },
  7: { bits: 64, float: true },
};
const PRECISION = { step: 100, usual: 150 };

export function readPointer(reader: ByteReader, { version }: Pick<Document, "version">): number {
  return version >= FIRST_VERSION_WITH.widePointers ? reader.u64() : reader.u32();
}

export function readText(reader: ByteReader, length = reader.u32()): string {
  return decodeLooseText(reader.bytes(length)).replace(/\0$/, "");
}

export function readProperties(reader: ByteReader): Properties {
  const properties = new Map<number, Uint8Array>();
  for (;;) {
    const [type, stated] = [reader.u32(), reader.u32()];
    if (type === PROPERTY.end) return properties;
    // Tolerated: early versions of GIMP misstated the length of a colour map, so its count decides.
    properties.set(type, reader.bytes(type === PROPERTY.colormap ? reader.u32() * RGB_CHANNELS : stated));
  }
}

export function propertyReader(properties: Properties, type: number): ByteReader | undefined {
  const value = properties.get(type);
  return value && new ByteReader(value);
}

export function parseDocument(bytes: Uint8Array): Document {
  const reader = new ByteReader(bytes);
  const signature = /^gimp xcf (?:file|v(\d{3}))\0$/.exec(reader.latin1(SIGNATURE_BYTES));
  if (!signature) throw corrupt("expected the signature of an XCF file");
  const version = Number(signature[1] ?? 0);
  const [width, height, base] = [reader.u32(), reader.u32(), reader.u32()];
  if (Math.max(width, height) > LARGEST_SIDE) {
    throw corrupt(`expected sides of at most ${LARGEST_SIDE} pixels, found ${width}x${height}`);
  }
  const precision = version >= FIRST_VERSION_WITH.precision ? reader.u32() || PRECISION.usual : PRECISION.usual;
  const packing = PACKINGS[Math.floor(precision / PRECISION.step)];
  if (!packing || (packing.bits > 8 && version < FIRST_VERSION_WITH.bigEndianSamples)) {
    throw unsupported(`the precision ${precision} of XCF version ${version} is not supported`);
  }
  const properties = readProperties(reader);
  const layerOffsets: number[] = [];
  for (let offset = readPointer(reader, { version }); offset !== 0; offset = readPointer(reader, { version })) {
    layerOffsets.push(offset);
  }
  return {
    ...{ bytes, version, width, height, packing, layerOffsets },
    isGray: base === GRAY_BASE,
    linear: precision % PRECISION.step === 0,
    compression: properties.get(PROPERTY.compression)?.[0] ?? 0,
    colormap: properties.get(PROPERTY.colormap) ?? new Uint8Array(),
    metadata: metadataOf(properties),
  };
}

function metadataOf(properties: Properties): Partial<Metadata> {
  const [attributes, profiles] = [new Map<string, string>(), new Map<string, Uint8Array>()];
  const parasites = propertyReader(properties, PROPERTY.parasites);
  while (parasites?.remaining) {
    const name = readText(parasites);
    const value = parasites.bytes(parasites.skip(COUNT_BYTES).u32());
    if (name === "gimp-comment") attributes.set("comment", readText(new ByteReader(value), value.length));
    if (name === "icc-profile") profiles.set("icc", value);
  }
  const density = propertyReader(properties, PROPERTY.resolution);
  return { attributes, profiles, resolution: density && { x: density.f32(), y: density.f32(), unit: "inch" } };
}
