// What lies between the header and the colour map: a montage's directory, and the profiles.
import {
  ByteReader,
  type ByteSource,
  concatBytes,
  decodeLooseText,
  encodeLatin1,
  encodeUtf8,
  hasSignature,
  type Metadata,
  truncated,
} from "@pixelwright/core";
import { type Field, type Header, isWritableKey, toCount } from "./header.js";

const EXIF_PREFIX = "Exif\0\0";
const LENGTH_BYTES = 4;
/** GraphicsMagick looks for the others in upper case. */
const LOWER_CASE_PROFILES = ["icc", "iptc"];

interface Blocks {
  readonly profiles: Map<string, Uint8Array>;
  readonly attributes: readonly Field[];
  readonly end: number;
}

export async function readBlocks(source: ByteSource, header: Header): Promise<Blocks> {
  let at = header.end;
  const attributes: Field[] = [];
  const montage = header.text("montage");
  if (montage !== undefined) {
    const directory = await readUntilZero(source, at);
    attributes.push(["montage", montage], ["directory", decodeLooseText(directory)]);
    at += directory.length + 1;
  }
  const profiles = new Map<string, Uint8Array>();
  for (const [key, value] of header.fields) {
    const name = profileName(key.toLowerCase(), value.toLowerCase());
    if (name === undefined) continue;
    // Recent ImageMagick names a profile in the header, and puts its length before its bytes.
    const isPrefixed = key.toLowerCase() === "profile";
    const length = isPrefixed ? new ByteReader(await source.read(at, LENGTH_BYTES)).u32() : toCount(key, value);
    if (isPrefixed) at += LENGTH_BYTES;
    const bytes = await source.read(at, length);
    at += length;
    if (length > 0) {
      profiles.set(
        name,
        name === "exif" && hasSignature(bytes, EXIF_PREFIX) ? bytes.subarray(EXIF_PREFIX.length) : bytes,
      );
    }
  }
  return { profiles, attributes, end: at };
}

/** The header's lines that announce the blocks, and their bytes. */
export function encodeBlocks({ profiles, attributes }: Metadata): { lines: Field[][]; bytes: Uint8Array } {
  const lines: Field[][] = [];
  const parts: Uint8Array[] = [];
  const montage = attributes.get("montage");
  if (montage !== undefined) {
    lines.push([["montage", montage]]);
    parts.push(encodeUtf8(`${attributes.get("directory")?.replaceAll("\0", "") ?? ""}\0`));
  }
  // GraphicsMagick reads its two oldest profiles first, whatever the order of the header.
  const others = [...profiles.keys()].filter((name) => !LOWER_CASE_PROFILES.includes(name) && isWritableKey(name));
  for (const name of [...LOWER_CASE_PROFILES, ...others]) {
    const profile = profiles.get(name);
    if (!profile?.length) continue;
    const bytes = name === "exif" ? concatBytes([encodeLatin1(EXIF_PREFIX), profile]) : profile;
    lines.push([[`profile-${others.includes(name) ? name.toUpperCase() : name}`, String(bytes.length)]]);
    parts.push(bytes);
  }
  return { lines, bytes: concatBytes(parts) };
}

function profileName(key: string, value: string): string | undefined {
  if (key === "color-profile") return "icc";
  const name = key === "profile" ? value : /^profile[-:](.+)/.exec(key)?.[1];
  return name === "icm" ? "icc" : name;
}

async function readUntilZero(source: ByteSource, offset: number): Promise<Uint8Array> {
  let length = 0;
  for await (const chunk of source.chunks(offset)) {
    const zero = chunk.indexOf(0);
    if (zero >= 0) return source.read(offset, length + zero);
    length += chunk.length;
  }
  throw truncated("the file ends within the directory of its montage");
}
