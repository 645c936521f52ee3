// LZW as TIFF, PostScript and PDF have it. Each look-up in the table must wait for the one before, so the two halves
// of the input are matched side by side, and a clear code joins them.

const LITERALS: usize = 256;
const CLEAR: u32 = 256;
const END: u32 = 257;
const FIRST_FREE: u32 = 258;
const CODES: usize = 4096;
/** This leaves room for a stream's last codes before any reader would widen to 13 bits. */
const FULL: u32 = 4092;
const WORD_BITS: u32 = 32;
const HALF_WORD_BITS: u32 = 16;
const SIGN_SHIFT = 31;
/** A row of the table has a slot for every code. Its odd length spreads the rows over the processor's cache. */
const ROW_SLOTS: usize = CODES + 32;

// After a half's fields come three arrays. By code: its prefix, which is written when it is defined, and its slot.
// And then, by a string's last byte and the code of the rest: its own code, or 0.
const PREFIXES_AT: usize = 64;
const SLOTS_AT: usize = PREFIXES_AT + CODES * sizeof<u32>();
const TABLE_AT: usize = SLOTS_AT + CODES * sizeof<u32>();
const HALF_BYTES: usize = TABLE_AT + LITERALS * ROW_SLOTS * sizeof<u16>();

@unmanaged
class Half {
  input: usize;
  /** The code of the string matched so far, and the next code to define. */
  prefix: u32;
  free: u32;
  output: usize;
  /** The bits written, the latest of which are also in `held`. */
  position: u32;
  held: u32;
}

/** Always stores a whole word, which is quicker than asking how many bytes are complete. */
// @inline
function write(half: Half, bits: u32, count: u32): void {
  const position = half.position;
  const held = (half.held << count) | bits;
  store<u32>(half.output + (position >> 3), bswap(held << (WORD_BITS - count - (position & 7))));
  half.held = held;
  half.position = position + count;
}

// @inline
function widthAt(free: u32): u32 {
  return WORD_BITS - clz(free);
}

/** Writes the codes matched so far and then `terminator`, and empties the table. */
function flush(half: Half, terminator: u32): void {
  const base = changetype<usize>(half);
  const free = half.free;
  for (let code = FIRST_FREE; code < free; code++) {
    const entry = base + code * sizeof<u32>();
    write(half, load<u32>(entry, PREFIXES_AT), widthAt(code));
    store<u16>(base + load<u32>(entry, SLOTS_AT), 0, TABLE_AT);
  }
  write(half, terminator, widthAt(free));
  half.free = FIRST_FREE;
}

/** The code of `prefix` and `byte` together, or 0 if it has only now been defined, as `free`. */
// @inline
function lookUp(base: usize, prefix: u32, byte: u32, free: u32): u32 {
  const slot = (byte * ROW_SLOTS + prefix) * sizeof<u16>();
  const code = <u32>load<u16>(base + slot, TABLE_AT);
  store<u16>(base + slot, code | (free & onesIfNew(code)), TABLE_AT);
  store<u32>(base + free * sizeof<u32>(), slot, SLOTS_AT);
  store<u32>(base + free * sizeof<u32>(), prefix, PREFIXES_AT);
  return code;
}

/** No processor can foresee a match, so masks replace branches. */
// @inline
function onesIfNew(code: u32): u32 {
  return <u32>((<i32>code - 1) >> SIGN_SHIFT);
}

/** Matches the halves' bytes `from` up to `to`, or until a table is full, and returns how far it came. */
function match(first: Half, from: usize, to: usize): usize {
  const base = changetype<usize>(first);
  const second = changetype<Half>(base + HALF_BYTES);
  const input = first.input;
  const end = input + to;
  const apart = second.input - input;
  let firstPrefix = first.prefix;
  let firstFree = first.free;
  let secondPrefix = second.prefix;
  let secondFree = second.free;
  let at = input + from;
  for (; at < end && firstFree < FULL && secondFree < FULL; at++) {
    const firstByte = <u32>load<u8>(at);
    const firstCode = lookUp(base, firstPrefix, firstByte, firstFree);
    firstPrefix = firstCode | (firstByte & onesIfNew(firstCode));
    firstFree -= onesIfNew(firstCode);
    const secondByte = <u32>load<u8>(at + apart);
    const secondCode = lookUp(base + HALF_BYTES, secondPrefix, secondByte, secondFree);
    secondPrefix = secondCode | (secondByte & onesIfNew(secondCode));
    secondFree -= onesIfNew(secondCode);
  }
  first.prefix = firstPrefix;
  first.free = firstFree;
  second.prefix = secondPrefix;
  second.free = secondFree;
  return at - input;
}

function begin(address: usize, input: usize, output: usize): Half {
  const half = changetype<Half>(address);
  half.input = input;
  half.prefix = load<u8>(input);
  half.free = FIRST_FREE;
  half.output = output;
  half.position = 0;
  return half;
}

/** Has `code` written by the next `flush`, with no attempt to make its string longer. */
function add(half: Half, code: u32): void {
  store<u32>(changetype<usize>(half) + half.free * sizeof<u32>(), code, PREFIXES_AT);
  half.free++;
}

function append(first: Half, second: Half): void {
  for (let done: u32 = 0; done < second.position; done += HALF_WORD_BITS) {
    const count = min(HALF_WORD_BITS, second.position - done);
    write(first, bswap(load<u32>(second.output + (done >> 3))) >> (WORD_BITS - count), count);
  }
}

/** The zeroed memory that `encodeLzw` needs as its `tables`. It leaves them ready for another call. */
export function encoderBytes(): usize {
  return 2 * HALF_BYTES;
}

/** Returns the bytes written. The input has at least 16, and `output` has room for three times as many. */
export function encodeLzw(input: usize, length: usize, output: usize, tables: usize): usize {
  const halfLength = length / 2;
  const first = begin(tables, input, output);
  const second = begin(tables + HALF_BYTES, input + halfLength, output + 2 * length);
  flush(first, CLEAR);
  for (let done: usize = 1; done < halfLength; ) {
    done = match(first, done, halfLength);
    if (first.free === FULL) flush(first, CLEAR);
    if (second.free === FULL) flush(second, CLEAR);
  }
  add(first, first.prefix);
  flush(first, CLEAR);
  add(second, second.prefix);
  if (length % 2 === 1) add(second, load<u8>(input + length - 1));
  flush(second, END);
  append(first, second);
  return (first.position + 7) >> 3;
}
