import { makeBox } from "@pixelwright/compress";
import { ByteWriter, concatBytes, decodeLatin1, encodeLatin1, unsupported } from "@pixelwright/core";
import type { Container, Item } from "./parse-container.js";

const FLAG_BITS = 24;
const ITEM_INFO_VERSION = 2;
/** Four bytes for each offset and each length, and no base offset. */
const LOCATION_SIZES = 0x4400;
const ESSENTIAL = 0x80;
const HANDLER_RESERVED_BYTES = 12;

const version = (number = 0): ByteWriter => new ByteWriter().u32(number << FLAG_BITS);

function itemInfo({ id, type, contentType }: Item): Uint8Array {
  const names = type === "mime" ? `\0${contentType}\0` : "\0";
  return makeBox("infe", version(ITEM_INFO_VERSION).u16(id).u16(0).latin1(type).latin1(names));
}

function locations(items: readonly Item[], dataStart: number): Uint8Array {
  const body = version().u16(LOCATION_SIZES).u16(items.length);
  let offset = dataStart;
  for (const { id, extents } of items) {
    body.u16(id).u16(0).u16(extents.length);
    for (const { length } of extents) {
      body.u32(offset).u32(length);
      offset += length;
    }
  }
  return makeBox("iloc", body);
}

function propertyTables(items: readonly Item[]): Uint8Array {
  const described = items.filter(({ properties }) => properties.length > 0);
  // The tiles of a grid share their properties, and there are indexes for only 127.
  const pool = new Map<string, number>();
  const associations = version().u32(described.length);
  for (const { id, properties } of described) {
    associations.u16(id).u8(properties.length);
    for (const { type, body, essential } of properties) {
      const box = decodeLatin1(makeBox(type, body));
      const index = pool.get(box) ?? pool.size + 1;
      if (index >= ESSENTIAL) throw unsupported(`expected fewer than ${ESSENTIAL} different properties`);
      pool.set(box, index);
      associations.u8(index | (essential ? ESSENTIAL : 0));
    }
  }
  return makeBox("iprp", makeBox("ipco", ...Array.from(pool.keys(), encodeLatin1)), makeBox("ipma", associations));
}

function header({ brands, primary, items, references }: Container, dataStart: number): Uint8Array {
  const links = references.map(({ type, from, to }) => {
    const ids = new ByteWriter().u16(from).u16(to.length);
    for (const id of to) ids.u16(id);
    return makeBox(type, ids);
  });
  const meta = makeBox(
    "meta",
    version(),
    makeBox("hdlr", version().u32(0).latin1("pict").fill(HANDLER_RESERVED_BYTES).latin1("\0")),
    makeBox("pitm", version().u16(primary.id)),
    locations(items, dataStart),
    makeBox("iinf", version().u16(items.length), ...items.map(itemInfo)),
    ...(links.length > 0 ? [makeBox("iref", version(), ...links)] : []),
    propertyTables(items),
  );
  return concatBytes([makeBox("ftyp", brands), meta]);
}

/** A HEIF file of a few items. */
export function buildContainer(container: Container): Uint8Array {
  // The header holds offsets into what follows it, but its length does not depend on them.
  const dataStart = header(container, 0).length + makeBox("mdat").length;
  const data = makeBox("mdat", ...container.items.flatMap(({ extents }) => extents));
  return concatBytes([header(container, dataStart), data]);
}
