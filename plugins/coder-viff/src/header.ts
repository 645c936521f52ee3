// The header of Khoros 1's Visualization/Image File Format.
import { type ByteOrder, ByteReader, ByteWriter, corrupt, type Size, unsupported } from "@pixelwright/core";
import { type HeaderFields, type NumberType, readHeaderFields, writeHeaderFields } from "@pixelwright/pixels";

export interface ColorMap {
  readonly type: NumberType;
  readonly channels: number;
  readonly entries: number;
}

export interface Header extends Size {
  readonly images: number;
  readonly bands: number;
  readonly type: NumberType;
  readonly map?: ColorMap | undefined;
  readonly attributes: ReadonlyMap<string, string>;
}

export const HEADER_BYTES = 1024;
export const SIGNATURE = "\xab\x01";

const RELEASE_AND_VERSION = [1, 3];
const MACHINE = { ieee: 2, dec: 4, ns: 8 };
const FIELDS: HeaderFields = { comment: [8, 511] };
const AT = { machine: 4, size: 520, locationType: 548, images: 556, mapEnable: 592 };
const LOCATION = { implicit: 1, explicit: 2 };
const MAP_SCHEME = { none: 0, onePerBand: 1, shared: 3 };
const MAP_OPTIONAL = 1;
const COLOR_SPACE = { none: 0, ntscRgb: 1, genericRgb: 15 };
const NOT_A_SUBIMAGE = -1;
const BYTE = { kind: "unsigned", bits: 8 } as const;
const COMMON_TYPES = {
  1: BYTE,
  2: { kind: "unsigned", bits: 16 },
  4: { kind: "signed", bits: 32 },
  5: { kind: "float", bits: 32 },
} as const;
const DATA_TYPES: Types = { ...COMMON_TYPES, 0: { kind: "unsigned", bits: 1 }, 9: { kind: "float", bits: 64 } };
const MAP_TYPES: Types = { ...COMMON_TYPES, 7: { kind: "float", bits: 64 } };

type Types = Readonly<Record<number, Omit<NumberType, "order">>>;

export function parseHeader(bytes: Uint8Array): Header {
  const machine = bytes[AT.machine];
  const order: ByteOrder = machine === MACHINE.dec || machine === MACHINE.ns ? "little" : "big";
  const typeOf = (types: Types, code: number): NumberType => {
    if (!types[code]) throw unsupported(`VIFF's storage type ${code} is not supported`);
    if (types[code].kind === "float" && machine === MACHINE.dec) {
      throw unsupported("DEC floating point is not supported");
    }
    return { ...types[code], order };
  };
  const reader = new ByteReader(bytes, order);
  if (reader.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt("expected VIFF's magic number");
  const [width, height] = [reader.seek(AT.size).u32(), reader.u32()];
  if (reader.seek(AT.locationType).u32() === LOCATION.explicit) {
    throw unsupported("VIFF's explicit locations are not supported");
  }
  reader.seek(AT.images);
  const [images, bands, storage, encoding, scheme, mapStorage, channels, entries] = Array.from({ length: 8 }, () =>
    reader.u32(),
  );
  if (encoding !== 0) throw unsupported(`VIFF's encoding ${encoding} is not supported`);
  const colorSpace = reader.seek(AT.mapEnable + 2 * Uint32Array.BYTES_PER_ELEMENT).u32();
  if (!Object.values(COLOR_SPACE).includes(colorSpace)) {
    throw unsupported(`VIFF's colour space ${colorSpace} is not supported`);
  }
  if (!Object.values(MAP_SCHEME).includes(scheme)) throw unsupported(`VIFF's map scheme ${scheme} is not supported`);
  const map = scheme === MAP_SCHEME.none ? undefined : { type: typeOf(MAP_TYPES, mapStorage), channels, entries };
  return {
    width,
    height,
    images,
    bands,
    type: typeOf(DATA_TYPES, storage),
    map,
    attributes: readHeaderFields(bytes, FIELDS, order),
  };
}

/** For one image of bits or of bytes. */
export function encodeHeader({ width, height, bands, type, map, attributes }: Header): Uint8Array {
  const writer = new ByteWriter().latin1(SIGNATURE).bytes(RELEASE_AND_VERSION).u8(MACHINE.ieee);
  writer
    .fill(AT.size - writer.length)
    .u32(width)
    .u32(height)
    .u32(0);
  writer.u32(NOT_A_SUBIMAGE).u32(NOT_A_SUBIMAGE).f32(1).f32(1).u32(LOCATION.implicit).u32(0);
  writer
    .u32(1)
    .u32(bands)
    .u32(type.bits / BYTE.bits)
    .u32(0);
  if (map) writer.u32(MAP_SCHEME.onePerBand).u32(1).u32(map.channels).u32(map.entries);
  writer
    .fill(AT.mapEnable - writer.length)
    .u32(MAP_OPTIONAL)
    .u32(0)
    .u32(bands > 1 ? COLOR_SPACE.genericRgb : COLOR_SPACE.none);
  const bytes = writer.fill(HEADER_BYTES - writer.length).toBytes();
  writeHeaderFields(bytes, FIELDS, attributes, "big");
  return bytes;
}
