// Reads only the `name` and `OS/2` tables of a TrueType or OpenType file, so that a whole folder can be listed quickly.
import { ByteReader, type ByteSource, decodeLatin1 } from "@pixelwright/core";
import { type InstalledFont, REGULAR_WEIGHT, type Traits } from "./request.js";

const HEADER_BYTES = 12;
const TABLE_RECORD_BYTES = 16;
const OFFSET_BYTES = 4;
const TAG_BYTES = 4;
const MOST_FONTS_IN_COLLECTION = 256;
const NAME_IDS = { family: 1, full: 4, postScript: 6, typographicFamily: 16 } as const;
const MACINTOSH = 1;
const ENGLISH = [0, 0x409];
const OS2 = { weight: 4, selection: 62, slantedBits: 0x201, normalWidth: 5 } as const;

export async function fontsIn(source: ByteSource, file: string): Promise<InstalledFont[]> {
  const fonts: InstalledFont[] = [];
  for (const [index, start] of (await fontOffsets(source)).entries()) {
    const table = await tablesAt(source, start);
    const names = readNames(await table("name"));
    const family = names.get(NAME_IDS.typographicFamily) ?? names.get(NAME_IDS.family);
    const fullName = names.get(NAME_IDS.full) ?? family;
    if (!family || !fullName) continue;
    const name = names.get(NAME_IDS.postScript) ?? fullName;
    fonts.push({ name, fullName, family, file, index, ...readTraits(await table("OS/2")) });
  }
  return fonts;
}

/** fontkit reads past the end of a file without a word, so one that is cut short would lose glyphs in silence. */
export async function checkTables(source: ByteSource): Promise<void> {
  for (const start of await fontOffsets(source)) await tablesAt(source, start);
}

async function fontOffsets(source: ByteSource): Promise<number[]> {
  const header = new ByteReader(await source.read(0, HEADER_BYTES));
  if (header.latin1(TAG_BYTES) !== "ttcf") return [0];
  const count = Math.min(MOST_FONTS_IN_COLLECTION, header.skip(OFFSET_BYTES).u32());
  const offsets = new ByteReader(await source.read(HEADER_BYTES, count * OFFSET_BYTES));
  return Array.from({ length: count }, () => offsets.u32());
}

async function tablesAt(source: ByteSource, start: number): Promise<(tag: string) => Promise<ByteReader | undefined>> {
  const count = new ByteReader(await source.read(start + TAG_BYTES, 2)).u16();
  const records = new ByteReader(await source.read(start + HEADER_BYTES, count * TABLE_RECORD_BYTES));
  const tables = Array.from({ length: count }, () => ({
    tag: records.latin1(TAG_BYTES),
    checksum: records.u32(),
    offset: records.u32(),
    length: records.u32(),
  }));
  for (const { offset, length } of tables) source.expect(offset, length);
  return async (wanted) => {
    const table = tables.find(({ tag }) => tag === wanted);
    return table && new ByteReader(await source.read(table.offset, table.length));
  };
}

/** By their ids, in English where the font has that. */
function readNames(table: ByteReader | undefined): Map<number, string> {
  const names = new Map<number, string>();
  if (!table) return names;
  const count = table.skip(2).u16();
  const strings = table.u16();
  const wanted: readonly number[] = Object.values(NAME_IDS);
  for (let record = 0; record < count; record++) {
    const platform = table.u16();
    const language = table.skip(2).u16();
    const [id, length, offset] = [table.u16(), table.u16(), table.u16()];
    if (!wanted.includes(id) || (names.has(id) && !ENGLISH.includes(language))) continue;
    const bytes = table.data.subarray(strings + offset, strings + offset + length);
    names.set(id, platform === MACINTOSH ? decodeLatin1(bytes) : new TextDecoder("utf-16be").decode(bytes));
  }
  return names;
}

function readTraits(table: ByteReader | undefined): Traits {
  if (!table) return { weight: REGULAR_WEIGHT, isSlanted: false, isCondensed: false };
  return {
    weight: table.seek(OS2.weight).u16(),
    isCondensed: table.u16() < OS2.normalWidth,
    isSlanted: (table.seek(OS2.selection).u16() & OS2.slantedBits) !== 0,
  };
}
