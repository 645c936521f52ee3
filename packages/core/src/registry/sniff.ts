import type { Format, Magic } from "../declare/format.js";
import { hasSignature } from "../io/bytes.js";
import type { Offer, Registry } from "./registry.js";

/** A magic number must lie within this many bytes of the start of a file. */
export const SNIFFED_BYTES = 4096;
/** Bare samples do not match a magic number of this length by chance. */
const UNMISTAKABLE_BYTES = 6;

/** The letters after the last dot of a file's name, or "". */
export function suffixOf(name: string): string {
  return /[^/\\]\.([^./\\]+)$/.exec(name)?.[1] ?? "";
}

/** The format of a file that starts with `head`. Content decides; a suffix only speaks where content cannot. */
export function sniff(registry: Registry, head: Uint8Array, name: string): Offer<Format> | undefined {
  const bySuffix = registry.formatsNamed(suffixOf(name)).find((format) => format.read === true);
  const trust = bySuffix?.bySuffix ?? (bySuffix?.magic?.length ? "never" : "fallback");
  let best: Offer<Format> | undefined;
  let bestLength = 0;
  for (const format of registry.formats) {
    const length = Math.max(0, ...(format.magic ?? []).map((magic) => matchedLength(magic, head)));
    const winsTie = length > 0 && length === bestLength && format === bySuffix;
    if (length > bestLength || winsTie) [best, bestLength] = [format, length];
  }
  if (trust === "always" && bestLength < UNMISTAKABLE_BYTES) return bySuffix;
  return best ?? (trust === "never" ? undefined : bySuffix);
}

function matchedLength({ bytes, offset, and }: Magic, head: Uint8Array): number {
  if (!hasSignature(head, bytes, offset)) return 0;
  if (!and) return bytes.length;
  const rest = matchedLength(and, head);
  return rest === 0 ? 0 : bytes.length + rest;
}
