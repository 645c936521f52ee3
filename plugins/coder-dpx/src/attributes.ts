// The fields of the file, source, film and television headers (SMPTE 268M, tables 1 to 3 of sections 5 and 6).
import type { ByteOrder } from "@pixelwright/core";
import { type HeaderFields, readHeaderFields, writeHeaderFields } from "@pixelwright/pixels";

export const CREATOR = "DPX:file.creator";

const FIELDS: HeaderFields = {
  "DPX:file.filename": [36, 100],
  "DPX:file.creation.datetime": [136, 24],
  [CREATOR]: [160, 100],
  "DPX:file.project.name": [260, 200],
  "DPX:file.copyright": [460, 200],
  "DPX:source.x-offset": [1408, "u32"],
  "DPX:source.y-offset": [1412, "u32"],
  "DPX:source.x-center": [1416, "f32"],
  "DPX:source.y-center": [1420, "f32"],
  "DPX:source.x-original-size": [1424, "u32"],
  "DPX:source.y-original-size": [1428, "u32"],
  "DPX:source.filename": [1432, 100],
  "DPX:source.creation.datetime": [1532, 24],
  "DPX:source.device.name": [1556, 32],
  "DPX:source.device.serialnumber": [1588, 32],
  "DPX:source.border.validity.left": [1620, "u16"],
  "DPX:source.border.validity.right": [1622, "u16"],
  "DPX:source.border.validity.top": [1624, "u16"],
  "DPX:source.border.validity.bottom": [1626, "u16"],
  "DPX:source.aspect.ratio.horizontal": [1628, "u32"],
  "DPX:source.aspect.ratio.vertical": [1632, "u32"],
  "DPX:source.scanned.size.x": [1636, "f32"],
  "DPX:source.scanned.size.y": [1640, "f32"],
  "DPX:mp.film.manufacturer.id": [1664, 2],
  "DPX:mp.film.type": [1666, 2],
  "DPX:mp.perfs.offset": [1668, 2],
  "DPX:mp.prefix": [1670, 6],
  "DPX:mp.count": [1676, 4],
  "DPX:mp.format": [1680, 32],
  "DPX:mp.frame.position": [1712, "u32"],
  "DPX:mp.sequence.length": [1716, "u32"],
  "DPX:mp.held.count": [1720, "u32"],
  "DPX:mp.frame.rate": [1724, "f32"],
  "DPX:mp.shutter.angle": [1728, "f32"],
  "DPX:mp.frame.id": [1732, 32],
  "DPX:mp.slate.info": [1764, 100],
  "DPX:tv.time.code": [1920, "u32"],
  "DPX:tv.user.bits": [1924, "u32"],
  "DPX:tv.interlace": [1928, "u8"],
  "DPX:tv.field.number": [1929, "u8"],
  "DPX:tv.video.signal": [1930, "u8"],
  "DPX:tv.horizontal.sampling.rate": [1932, "f32"],
  "DPX:tv.vertical.sampling.rate": [1936, "f32"],
  "DPX:tv.temporal.sampling.rate": [1940, "f32"],
  "DPX:tv.sync.time": [1944, "f32"],
  "DPX:tv.gamma": [1948, "f32"],
  "DPX:tv.black.level": [1952, "f32"],
  "DPX:tv.black.gain": [1956, "f32"],
  "DPX:tv.breakpoint": [1960, "f32"],
  "DPX:tv.white.level": [1964, "f32"],
  "DPX:tv.integration.time": [1968, "f32"],
};

/** Each half of a byte is a digit, and they are shown as `01:23:45:12`. */
const TIME_CODES = ["DPX:tv.time.code", "DPX:tv.user.bits"];
const TIME_CODE_DIGITS = 8;
const HEX_RADIX = 16;

export function readAttributes(header: Uint8Array, order: ByteOrder): Map<string, string> {
  return withTimeCodes(readHeaderFields(header, FIELDS, order), (value) => {
    const digits = Number(value).toString(HEX_RADIX).padStart(TIME_CODE_DIGITS, "0");
    return digits.replace(/..(?!$)/g, "$&:");
  });
}

export function writeAttributes(header: Uint8Array, attributes: ReadonlyMap<string, string>, order: ByteOrder): void {
  const stored = withTimeCodes(attributes, (value) => `0x${value.replaceAll(":", "")}`);
  writeHeaderFields(header, FIELDS, stored.set(CREATOR, "Pixelwright"), order);
}

function withTimeCodes(
  attributes: ReadonlyMap<string, string>,
  convert: (value: string) => string,
): Map<string, string> {
  return new Map([...attributes].map(([name, value]) => [name, TIME_CODES.includes(name) ? convert(value) : value]));
}
