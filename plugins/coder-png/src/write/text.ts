// Attributes, and the profiles that have no chunk of their own, as text chunks (section 11.3.3).
import { ByteWriter, type Context, encodeUtf8, type Metadata } from "@pixelwright/core";
import { COMPRESSION_METHOD, HEX_RADIX, OWN_ATTRIBUTES, RAW_PROFILE_KEYWORD, XMP_KEYWORD } from "../vocabulary.js";
import type { ChunkWriter } from "./chunk-writer.js";

const PROFILES_WITH_CHUNKS = ["icc", "exif", "xmp"];
/** Phones keep the whole unedited photograph in this, which a cropped copy must not carry. */
const EXTENDED_XMP = "xmp-extension";
const KEYWORD = /^(?! )[ -~\xa1-\xff]{1,79}(?<! )$/;
/** Text beyond this goes in iTXt, because readers disagree on whether tEXt holds Latin-1 or UTF-8. */
const ASCII_TEXT = /^[\t\n\r -~]*$/;
/** A montage's list of its files would publish their paths. */
const MONTAGE_DIRECTORY = /^(montage(:|$)|directory$)/;
const LONGEST_UNCOMPRESSED = 1024;
const RAW_PROFILE = { lengthColumns: 8, line: /.{1,72}/g };

export async function writeText(
  chunks: ChunkWriter,
  { attributes, profiles, changed }: Metadata,
  context: Context,
): Promise<void> {
  const xmp = profiles.get("xmp");
  // XMP stays uncompressed, as its specification asks, so that programs can find it by scanning.
  if (xmp) await chunks.write("iTXt", internationalLead(XMP_KEYWORD, false), xmp);
  if (changed && profiles.has(EXTENDED_XMP)) context.warn("the extended XMP is left out of a changed picture");
  const rawProfiles = [...profiles]
    .filter(([name]) => !PROFILES_WITH_CHUNKS.includes(name) && !(changed && name === EXTENDED_XMP))
    .map(([name, bytes]) => [RAW_PROFILE_KEYWORD + name, formatRawProfile(name, bytes)]);
  for (const [keyword, text] of [...rawProfiles, ...attributes]) {
    if (keyword.startsWith(OWN_ATTRIBUTES.prefix) || MONTAGE_DIRECTORY.test(keyword)) continue;
    if (KEYWORD.test(keyword)) await writeEntry(chunks, keyword, text);
    else context.warn(`${JSON.stringify(keyword)} is left out: a PNG keyword is 1 to 79 Latin-1 characters`);
  }
}

async function writeEntry(chunks: ChunkWriter, keyword: string, text: string): Promise<void> {
  const compressed = text.length > LONGEST_UNCOMPRESSED;
  const content = compressed ? await chunks.deflate.deflate(encodeUtf8(text)) : encodeUtf8(text);
  if (!ASCII_TEXT.test(text)) return chunks.write("iTXt", internationalLead(keyword, compressed), content);
  const lead = new ByteWriter().latin1(keyword).u8(0);
  if (compressed) lead.u8(COMPRESSION_METHOD);
  return chunks.write(compressed ? "zTXt" : "tEXt", lead.toBytes(), content);
}

/** The language and the translated keyword are left empty. */
function internationalLead(keyword: string, compressed: boolean): Uint8Array {
  return new ByteWriter().latin1(keyword).u8(0).u8(Number(compressed)).u8(COMPRESSION_METHOD).u8(0).u8(0).toBytes();
}

function formatRawProfile(name: string, bytes: Uint8Array): string {
  const digits = Array.from(bytes, (byte) => byte.toString(HEX_RADIX).padStart(2, "0")).join("");
  const length = String(bytes.length).padStart(RAW_PROFILE.lengthColumns);
  return `\n${name}\n${length}\n${digits.replace(RAW_PROFILE.line, "$&\n")}`;
}
