import { corrupt } from "../errors.js";
import { hasSignature } from "./bytes.js";

const BYTES_INSPECTED = 64;

function encodingOf(bytes: Uint8Array): string {
  if (hasSignature(bytes, "\xff\xfe")) return "utf-16le";
  if (hasSignature(bytes, "\xfe\xff")) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of its first ASCII character.
  const firstZero = bytes.subarray(0, BYTES_INSPECTED).indexOf(0);
  if (firstZero < 0 || bytes.length % 2 !== 0) return "utf-8";
  return firstZero % 2 === 0 ? "utf-16be" : "utf-16le";
}

/** A text file as people save it: UTF-8 or UTF-16, with or without a mark, and any line ending, which becomes "\n". */
export function decodeTextFile(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    const [valid] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
    throw corrupt(`line ${valid.split("\n").length} is not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
  }
}
