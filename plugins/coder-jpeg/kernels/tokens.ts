// Entropy coding in two steps, with the tokens and the table of codes that src/encode/tokens.ts describes.
import { coefficientAt, LAST_COEFFICIENT, LONGEST_RUN, nonZeros } from "./block";
import { Scan, SLOT_BYTES, Slot } from "./scan";

const SIZE_SHIFT = 16;
const SIZE_MASK: u32 = 0x1f;
const KEY_SHIFT = 21;
const BITS_MASK: u32 = 0xffff;
const CODE_SHIFT = 8;
const CODE_LENGTH_MASK: u32 = 0xff;
const RUN_SHIFT = 4;
const BYTE_BITS: u32 = 8;
const WORD_BITS: u32 = 32;
const MARKER_PREFIX: u32 = 0xff;
const LOW_BIT_OF_EACH_BYTE: u32 = 0x01010101;
const HIGH_BIT_OF_EACH_BYTE: u32 = 0x80808080;

/** Stores the token for a value after a run of zeros, counts it, and returns where the next one goes. */
// @inline
function addToken(at: usize, frequencies: usize, table: usize, zeros: u32, value: i32): usize {
  const size = WORD_BITS - <u32>clz(abs(value));
  const key = <u32>table + (zeros << RUN_SHIFT) + size;
  const bits = <u32>(value + (value >> 31)) & ((1 << size) - 1);
  const frequency = frequencies + key * sizeof<u32>();
  store<u32>(frequency, load<u32>(frequency) + 1);
  store<u32>(at, (key << KEY_SHIFT) | (size << SIZE_SHIFT) | bits);
  return at + sizeof<u32>();
}

// @inline
function tokenizeBlock(slot: Slot, block: usize, tokens: usize, frequencies: usize): usize {
  const dc = <i32>load<i16>(block);
  const table = slot.acTable;
  let at = addToken(tokens, frequencies, slot.dcTable, 0, dc - load<i32>(slot.prediction));
  store<i32>(slot.prediction, dc);
  let previous: u32 = 0;
  for (let left = nonZeros(block) & ~(<u64>1); left !== 0; left &= left - 1) {
    const index = <u32>ctz(left);
    let zeros = index - previous - 1;
    for (; zeros > LONGEST_RUN; zeros -= LONGEST_RUN + 1) at = addToken(at, frequencies, table, LONGEST_RUN, 0);
    at = addToken(at, frequencies, table, zeros, load<i16>(coefficientAt(block, index)));
    previous = index;
  }
  return previous < LAST_COEFFICIENT ? addToken(at, frequencies, table, 0, 0) : at;
}

/** Stores the tokens of a sequential scan's MCUs `from` up to `to`, and returns how many there are. */
export function tokenize(address: usize, from: usize, to: usize, tokens: usize, frequencies: usize): usize {
  const scan = changetype<Scan>(address);
  let end = tokens;
  for (let mcu = from; mcu < to; mcu++) {
    for (let at = scan.slots; at < scan.slotsEnd; at += SLOT_BYTES) {
      const slot = changetype<Slot>(at);
      end = tokenizeBlock(slot, slot.address + mcu * slot.step, end, frequencies);
    }
  }
  return (end - tokens) / sizeof<u32>();
}

/** The bits that do not yet make a byte. */
@unmanaged
class Remainder {
  bits: u32;
  count: u32;
}

/** A zero after 0xFF keeps it from being taken for a marker. */
// @inline
function putByte(at: usize, bits: u32): usize {
  const byte = bits & MARKER_PREFIX;
  store<u16>(at, byte);
  return at + 1 + <usize>(byte === MARKER_PREFIX);
}

// @inline
function putWord(at: usize, word: u32): usize {
  const hasPrefix = ((~word - LOW_BIT_OF_EACH_BYTE) & word & HIGH_BIT_OF_EACH_BYTE) !== 0;
  if (!hasPrefix) {
    store<u32>(at, bswap(word));
    return at + sizeof<u32>();
  }
  let end = at;
  for (let left = WORD_BITS; left > 0; left -= BYTE_BITS) end = putByte(end, word >> (left - BYTE_BITS));
  return end;
}

/** Stores the coded bytes of `count` tokens, and returns how many there are. */
export function pack(tokens: usize, count: usize, codes: usize, target: usize, remainderAt: usize): usize {
  const remainder = changetype<Remainder>(remainderAt);
  let bits = <u64>remainder.bits;
  let held = remainder.count;
  let end = target;
  for (let index: usize = 0; index < count; index++) {
    const token = load<u32>(tokens + index * sizeof<u32>());
    const code = load<u32>(codes + (token >> KEY_SHIFT) * sizeof<u32>());
    const size = (token >> SIZE_SHIFT) & SIZE_MASK;
    const length = (code & CODE_LENGTH_MASK) + size;
    bits = (bits << length) | <u64>(((code >> CODE_SHIFT) << size) | (token & BITS_MASK));
    held += length;
    if (held >= WORD_BITS) {
      held -= WORD_BITS;
      end = putWord(end, <u32>(bits >> held));
    }
  }
  for (; held >= BYTE_BITS; held -= BYTE_BITS) end = putByte(end, <u32>(bits >> (held - BYTE_BITS)));
  remainder.bits = <u32>bits;
  remainder.count = held;
  return end - target;
}
