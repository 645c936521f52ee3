// The parts of a font program that hold glyphs; see Adobe Type 1 Font Format, chapters 2 and 7.
import { ByteReader, concatBytes, corrupt, decodeLatin1, encodeLatin1 } from "@pixelwright/core";

export interface FontProgram {
  /** The PostScript before `eexec`. */
  readonly header: string;
  readonly subroutines: ReadonlyMap<number, Uint8Array>;
  readonly charStrings: ReadonlyMap<string, Uint8Array>;
}

const SEGMENT_MARK = 0x80;
const LAST_SEGMENT = 3;
const EEXEC_KEY = 55_665;
const CHARSTRING_KEY = 4330;
const CIPHER_MULTIPLIER = 52_845;
const CIPHER_INCREMENT = 22_719;
const KEY_MASK = 0xffff;
const BYTE_BITS = 8;
const RANDOM_BYTES = 4;
const HEX_RADIX = 16;

function decrypt(cipher: Uint8Array, firstKey: number, skipped: number): Uint8Array {
  let key = firstKey;
  const plain = cipher.map((byte) => {
    const value = byte ^ (key >> BYTE_BITS);
    key = ((byte + key) * CIPHER_MULTIPLIER + CIPHER_INCREMENT) & KEY_MASK;
    return value;
  });
  return plain.subarray(skipped);
}

/** A PFB file is the same program, cut into segments that each have a header. */
function joinSegments(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== SEGMENT_MARK) return bytes;
  const reader = new ByteReader(bytes, "little");
  const segments: Uint8Array[] = [];
  while (reader.remaining > 0 && reader.u8() === SEGMENT_MARK && reader.u8() !== LAST_SEGMENT) {
    segments.push(reader.bytes(reader.u32()));
  }
  return concatBytes(segments);
}

function fromHexOrBinary(text: string): Uint8Array {
  if (!/^[\da-f]{4}/i.test(text)) return encodeLatin1(text);
  const pairs = text.replace(/\s/g, "").match(/[\da-f]{2}/giy) ?? [];
  return Uint8Array.from(pairs, (pair) => Number.parseInt(pair, HEX_RADIX));
}

export function readProgram(bytes: Uint8Array): FontProgram {
  const text = decodeLatin1(joinSegments(bytes));
  const eexec = /\beexec[ \t\r\n]+/.exec(text);
  if (!eexec) throw corrupt("expected the eexec section of a Type 1 font, found none");
  const secret = decrypt(fromHexOrBinary(text.slice(eexec.index + eexec[0].length)), EEXEC_KEY, RANDOM_BYTES);
  const secretText = decodeLatin1(secret);
  const randomBytes = Number(/\/lenIV\s+(-?\d+)/.exec(secretText)?.[1] ?? RANDOM_BYTES);

  const subroutines = new Map<number, Uint8Array>();
  const charStrings = new Map<string, Uint8Array>();
  const entries = /(?:dup\s+(\d+)|\/([^\s/]{1,127}))\s+(\d+)\s+(?:RD|-\|) /g;
  for (let entry = entries.exec(secretText); entry; entry = entries.exec(secretText)) {
    const [, number, name, length] = entry;
    const stored = secret.subarray(entries.lastIndex, entries.lastIndex + Number(length));
    entries.lastIndex += stored.length;
    const code = randomBytes < 0 ? stored : decrypt(stored, CHARSTRING_KEY, randomBytes);
    if (name === undefined) subroutines.set(Number(number), code);
    else charStrings.set(name, code);
  }
  if (charStrings.size === 0 || !secretText.includes("closefile")) {
    throw corrupt("expected the glyphs of a Type 1 font and then closefile, found its end");
  }
  return { header: text.slice(0, eexec.index), subroutines, charStrings };
}
