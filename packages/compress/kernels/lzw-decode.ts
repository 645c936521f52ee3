// LZW for a stream that is in memory whole. Every string already lies somewhere in the output, so a code is just a
// place and a length, and one vector copies nearly any of them.

const LITERALS = 256;
/** The clear code and the end code. */
const SPECIAL_CODES = 2;
const CODES = 4096;
const WORD_BITS = 32;
const WIDEST = 12;
const VECTOR_BYTES = 16;
/** An entry is the address of a string, and then its length. */
const ENTRY_BYTES = 8;
const LENGTH_AT = 4;

const ALPHABET = memory.data(LITERALS + VECTOR_BYTES);
/** The extra entry takes the definitions that come after the table is full. */
const ENTRIES = memory.data((CODES + 1) * ENTRY_BYTES, ENTRY_BYTES);

// @inline
function define(code: i32, address: usize, length: i32): void {
  store<usize>(ENTRIES + code * ENTRY_BYTES, address);
  store<i32>(ENTRIES + code * ENTRY_BYTES, length, LENGTH_AT);
}

/** The stream in hand: its dialect, as in src/lzw/dialect.ts, and the bits read so far. */
let clear = 0;
let lowFirst = false;
let early = 0;
let bitsRead = 0;
/** The code that is about to be defined. */
let nextCode = 0;

// @inline
function codeAt(input: usize, position: i32, width: i32): i32 {
  const word = load<u32>(input + (position >> 3));
  if (lowFirst) return i32(word >> (position & 7)) & ((1 << width) - 1);
  return i32((bswap(word) << (position & 7)) >> (WORD_BITS - width));
}

export function beginLzw(literalBits: i32, isLowFirst: bool, earlyChange: i32): void {
  clear = 1 << literalBits;
  lowFirst = isLowFirst;
  early = earlyChange;
  bitsRead = 0;
  nextCode = clear + SPECIAL_CODES;
  for (let literal = 0; literal < clear; literal++) {
    const byte = literal % LITERALS;
    store<u8>(ALPHABET + byte, byte);
    define(literal, ALPHABET + byte, 1);
  }
}

/**
 * Goes on with the stream, and returns the bytes written, having stopped at the end of either side or at a code that
 * is not a string. The last string may run up to 4096 bytes past `outputLength`.
 */
export function decodeLzw(input: usize, inputLength: i32, output: usize, outputLength: i32): i32 {
  const inputBits = inputLength << 3;
  const end = output + outputLength;
  let at = output;
  let position = bitsRead;
  // Each string starts the next code's, which is one byte longer. So a code is entered a step before it can be used.
  let next = nextCode;
  while (at < end) {
    const width = min(WIDEST, WORD_BITS - clz(next - 1 + early));
    if (position + width > inputBits) break;
    const code = codeAt(input, position, width);
    position += width;
    if (code >= next || u32(code - clear) < u32(SPECIAL_CODES)) {
      if (code !== clear) break;
      next = clear + SPECIAL_CODES;
      continue;
    }
    const source = load<usize>(ENTRIES + code * ENTRY_BYTES);
    const length = load<i32>(ENTRIES + code * ENTRY_BYTES, LENGTH_AT);
    v128.store(at, v128.load(source));
    for (let done = VECTOR_BYTES; done < length; done += VECTOR_BYTES) v128.store(at + done, v128.load(source + done));
    // The newest code ends with its own first byte, which was not there yet to be copied.
    if (source + length > at) store<u8>(at + length - 1, load<u8>(source));
    define(next, at, length + 1);
    next = min(CODES, next + 1);
    at += length;
  }
  bitsRead = position;
  nextCode = next;
  return i32(at - output);
}
