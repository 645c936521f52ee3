// A HEIF file is a set of items, each with data, properties and references to others (ISO/IEC 23008-12).
import { type Box, findBox, readBoxes } from "@pixelwright/compress";
import { ByteReader, corrupt, decodeLatin1 } from "@pixelwright/core";
import { childrenOf, fullBox, required } from "./fields.js";

export interface Property extends Box {
  /** A reader that does not know the property must refuse the item. */
  readonly essential: boolean;
}

export interface Item {
  readonly id: number;
  readonly type: string;
  /** For an item of the type `mime`. */
  readonly contentType?: string | undefined;
  readonly extents: readonly Uint8Array[];
  readonly properties: readonly Property[];
}

export interface Reference {
  readonly type: string;
  readonly from: number;
  readonly to: readonly number[];
}

export interface Container {
  /** The body of the file type box. */
  readonly brands: Uint8Array;
  readonly primary: Item;
  readonly items: readonly Item[];
  readonly references: readonly Reference[];
}

const NIBBLE = { bits: 4, mask: 0xf };
const IN_ITEM_DATA_BOX = 1;
const WIDE_INDEXES = 1;
const BYTE_VALUES = 256;
const TYPE_BYTES = 4;

const shortOrLong = (reader: ByteReader, isLong: boolean): number => (isLong ? reader.u32() : reader.u16());
const sized = (reader: ByteReader, bytes: number): number =>
  reader.bytes(bytes).reduce((sum, byte) => sum * BYTE_VALUES + byte, 0);

function nibbles(reader: ByteReader): [number, number] {
  const byte = reader.u8();
  return [byte >> NIBBLE.bits, byte & NIBBLE.mask];
}

function readLocations(meta: readonly Box[], file: Uint8Array): Map<number, Uint8Array[]> {
  const { reader, version } = fullBox(required(meta, "iloc"));
  const [offsetBytes, lengthBytes] = nibbles(reader);
  const [baseBytes, indexBytes] = nibbles(reader);
  const locations = new Map<number, Uint8Array[]>();
  for (let left = shortOrLong(reader, version > 1); left > 0; left--) {
    const id = shortOrLong(reader, version > 1);
    const method = version > 0 ? reader.u16() & NIBBLE.mask : 0;
    const store = new ByteReader(method === IN_ITEM_DATA_BOX ? required(meta, "idat") : file);
    const base = sized(reader.skip(Uint16Array.BYTES_PER_ELEMENT), baseBytes);
    const count = reader.u16();
    if (count > 1 && lengthBytes === 0) throw corrupt(`expected lengths for the ${count} extents of item ${id}`);
    const extents = Array.from({ length: count }, () => {
      store.seek(base + sized(reader.skip(version > 0 ? indexBytes : 0), offsetBytes));
      return store.bytes(sized(reader, lengthBytes) || store.remaining);
    });
    if (extents.reduce((sum, { length }) => sum + length, 0) > file.length)
      throw corrupt(`item ${id} is longer than the file`);
    locations.set(id, extents);
  }
  return locations;
}

function readProperties(meta: readonly Box[]): Map<number, Property[]> {
  // The metadata of a track has none.
  const body = findBox(meta, "iprp");
  if (!body) return new Map();
  const boxes = [...readBoxes(body)];
  const pool = [...readBoxes(required(boxes, "ipco"))];
  const properties = new Map<number, Property[]>();
  for (const { body } of boxes.filter(({ type }) => type === "ipma")) {
    const { reader, version, flags } = fullBox(body);
    const [entryBytes, essentialBit] = flags & WIDE_INDEXES ? [2, 0x8000] : [1, 0x80];
    for (let left = reader.u32(); left > 0; left--) {
      const id = shortOrLong(reader, version > 0);
      const entries = Array.from({ length: reader.u8() }, () => sized(reader, entryBytes));
      const toProperty = (entry: number): Property[] => {
        const box = pool[(entry % essentialBit) - 1];
        return box ? [{ ...box, essential: entry >= essentialBit }] : [];
      };
      properties.set(id, entries.flatMap(toProperty));
    }
  }
  return properties;
}

function readReferences(meta: readonly Box[]): Reference[] {
  const body = findBox(meta, "iref");
  if (!body) return [];
  const { reader, version } = fullBox(body);
  return childrenOf(reader).map((box) => {
    const ids = new ByteReader(box.body);
    const from = shortOrLong(ids, version > 0);
    return { type: box.type, from, to: Array.from({ length: ids.u16() }, () => shortOrLong(ids, version > 0)) };
  });
}

function readItems(meta: readonly Box[], file: Uint8Array): Item[] {
  const [locations, properties] = [readLocations(meta, file), readProperties(meta)];
  const list = fullBox(required(meta, "iinf"));
  shortOrLong(list.reader, list.version > 0);
  return childrenOf(list.reader).map(({ body }) => {
    const { reader, version } = fullBox(body);
    const id = shortOrLong(reader, version > 2);
    const type = reader.skip(Uint16Array.BYTES_PER_ELEMENT).latin1(TYPE_BYTES);
    const [, contentType] = decodeLatin1(reader.bytes(reader.remaining)).split("\0");
    return { id, type, contentType, extents: locations.get(id) ?? [], properties: properties.get(id) ?? [] };
  });
}

/** The items in the body of a `meta` box, which may have none. */
export function parseItems(body: Uint8Array, file: Uint8Array): Item[] {
  const meta = childrenOf(fullBox(body).reader);
  return findBox(meta, "iloc") ? readItems(meta, file) : [];
}

export function parseContainer(file: Uint8Array): Container {
  const boxes = [...readBoxes(file)];
  const meta = childrenOf(fullBox(required(boxes, "meta")).reader);
  const items = readItems(meta, file);
  const { reader, version } = fullBox(required(meta, "pitm"));
  const primaryId = shortOrLong(reader, version > 0);
  const primary = items.find(({ id }) => id === primaryId);
  if (!primary) throw corrupt(`expected the primary item ${primaryId}, found none`);
  return { brands: required(boxes, "ftyp"), primary, items, references: readReferences(meta) };
}
