// Text and profiles: tEXt, zTXt, iTXt, iCCP and eXIf.
import { Deflate } from "@pixelwright/compress";
import { ByteReader, type Context, corrupt, decodeLooseText, hasSignature, PixelwrightError } from "@pixelwright/core";
import { chunkLimit } from "../settings.js";
import { GREATEST_EXPANSION, HEX_RADIX, RAW_PROFILE_KEYWORD, XMP_KEYWORD } from "../vocabulary.js";

export const TEXT_CHUNKS = ["tEXt", "zTXt", "iTXt", "iCCP", "eXIf"];

/** Keywords that mean the same as an attribute that every format knows. */
const COMMON_ATTRIBUTES = ["comment", "label"];
/** Marks that other containers put before a profile, and that some writers copy along with it. */
const PROFILE_MARKS = { exif: "Exif\0\0", xmp: "http://ns.adobe.com/xap/1.0/\0" };

/** Gathers a file's attributes and profiles. */
export class TextReader {
  readonly attributes = new Map<string, string>();
  readonly profiles = new Map<string, Uint8Array>();
  readonly #context: Context;
  #expanded = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  async read(type: string, data: Uint8Array): Promise<void> {
    if (type === "eXIf") return this.#addProfile("exif", data);
    const reader = new ByteReader(data);
    const keyword = decodeLooseText(untilZero(reader));
    const compressed = type === "iTXt" ? reader.u8() !== 0 : type !== "tEXt";
    if (type !== "tEXt") reader.skip(1);
    if (type === "iTXt") skipTranslation(reader);
    const stored = reader.bytes(reader.remaining);
    const content = compressed ? await this.#inflate(stored) : stored;
    return type === "iCCP" ? this.#addProfile("icc", content) : this.#addText(keyword, content);
  }

  #addText(keyword: string, content: Uint8Array): void {
    if (keyword === XMP_KEYWORD) {
      this.#addProfile("xmp", content);
    } else if (keyword.startsWith(RAW_PROFILE_KEYWORD)) {
      const profile = parseRawProfile(decodeLooseText(content));
      this.#addProfile(profileName(keyword.slice(RAW_PROFILE_KEYWORD.length).toLowerCase(), profile), profile);
    } else {
      const name = COMMON_ATTRIBUTES.find((common) => common === keyword.toLowerCase()) ?? keyword;
      const earlier = this.attributes.get(name);
      const text = decodeLooseText(content);
      this.attributes.set(name, earlier === undefined || earlier === text ? text : `${earlier}\n${text}`);
    }
  }

  #addProfile(name: string, bytes: Uint8Array): void {
    const mark = Object.values(PROFILE_MARKS).find((candidate) => hasSignature(bytes, candidate)) ?? "";
    if (bytes.length > mark.length) this.profiles.set(name, bytes.subarray(mark.length));
  }

  async #inflate(bytes: Uint8Array): Promise<Uint8Array> {
    const allowed = this.#context.setting(chunkLimit);
    const before = this.#expanded;
    if (before <= allowed) {
      const deflate = await this.#context.use(Deflate);
      // A stream that turns out to be damaged is charged with all that it may have given.
      this.#expanded += bytes.length * GREATEST_EXPANSION;
      const content = await deflate.inflate(bytes, { limit: allowed - before + 1, excess: "ignore" });
      this.#expanded = before + content.length;
      if (this.#expanded <= allowed) return content;
    }
    throw new PixelwrightError("limit", `text and profiles expand past ${allowed} bytes; raise ${chunkLimit.name}`);
  }
}

function untilZero(reader: ByteReader): Uint8Array {
  const end = reader.data.indexOf(0, reader.position);
  if (end < 0) throw corrupt("expected a zero byte after the keyword");
  return reader.bytes(end + 1 - reader.position).subarray(0, -1);
}

/** An iTXt chunk names its language, and then gives the keyword in it. */
function skipTranslation(reader: ByteReader): void {
  untilZero(reader);
  untilZero(reader);
}

/** A line with a name, a line with a length, and lines of hexadecimal digits. */
function parseRawProfile(text: string): Uint8Array {
  const [lead, length] = /^\n?[^\n]*\n *(\d+)\s/.exec(text) ?? [];
  if (lead === undefined) throw corrupt("expected a name and a length before the profile");
  const digits = text.slice(lead.length).replace(/[^\da-f]/gi, "");
  if (digits.length < 2 * Number(length)) throw corrupt(`expected a profile of ${length} bytes, found fewer`);
  return new Uint8Array(Number(length)).map((_, at) => Number.parseInt(digits.slice(2 * at, 2 * at + 2), HEX_RADIX));
}

/** Raw profiles often bear the name of the JPEG segment that they came from. */
function profileName(stated: string, profile: Uint8Array): string {
  if (stated === "app1") return hasSignature(profile, PROFILE_MARKS.xmp) ? "xmp" : "exif";
  if (stated === "iptc" && hasSignature(profile, "8BIM")) return "8bim";
  return stated === "icm" ? "icc" : stated;
}
