// A Huffman table recast for sequential scans. For the bits ahead it gives a move: how far to go on in the data and in
// the block, and what to take from the bits passed to leave the coefficient.
import { LAST_COEFFICIENT, LONGEST_RUN } from "./block";
import { codeLength, lookUp, runOf, sizeOf, totalLength, valueAfter, WINDOW_BITS } from "./huffman";

/** A move is a length in bits, a bias of 16 bits, and a run of zeros times `RUN_UNIT`. No move is 0. */
const LENGTH_MASK: u32 = 63;
const BIAS_SHIFT = 6;
const RUN_SHIFT = 22;
export const RUN_UNIT: u32 = 16;
/** The run of a code that ends its block, which passes the last coefficient from anywhere. */
const RUN_TO_END = LAST_COEFFICIENT;
/** The most coefficients that a move passes, unless it ends the block. */
export const LONGEST_MOVE = LONGEST_RUN + 1;

/** Any more, and the tables of a colour scan outgrow the fastest cache. */
const PATTERN_BITS: u32 = 10;
const PATTERNS: u32 = 1 << PATTERN_BITS;
const BELOW_PATTERN: u64 = WINDOW_BITS - PATTERN_BITS;

/** After a move for each pattern, which is 0 where the pattern cannot tell, comes this. */
@unmanaged
class Origin {
  codes: usize;
  isAc: bool;
}

const ORIGIN_AT: usize = PATTERNS * sizeof<u32>();

export function moveTableBytes(): i32 {
  return <i32>(ORIGIN_AT + offsetof<Origin>());
}

/** With `skips`, a move passes all the codes that it sees and its coefficient means nothing. A reduced block drops most. */
export function defineMoves(moves: usize, codes: usize, isAc: bool, skips: bool): void {
  const origin = changetype<Origin>(moves + ORIGIN_AT);
  origin.codes = codes;
  origin.isAc = isAc;
  for (let pattern: u32 = 0; pattern < PATTERNS; pattern++) {
    const bits = (<u64>pattern) << BELOW_PATTERN;
    store<u32>(moves + pattern * sizeof<u32>(), skips ? skipOver(bits, codes) : moveIfSure(bits, origin));
  }
}

/** The bias depends on the value's sign, which is its first bit. */
function moveIfSure(pattern: u64, origin: Origin): u32 {
  const entry = lookUp(origin.codes, pattern);
  return codeLength(entry) + min(sizeOf(entry), 1) <= PATTERN_BITS ? moveOf(entry, pattern, origin.isAc) : 0;
}

function skipOver(pattern: u64, codes: usize): u32 {
  let length: u32 = 0;
  let coefficients: u32 = 0;
  while (length < PATTERN_BITS) {
    const entry = lookUp(codes, pattern << length);
    if (entry === 0 || length + codeLength(entry) > PATTERN_BITS) break;
    if (endsBlock(entry)) return pack(length + totalLength(entry), 0, RUN_TO_END);
    if (coefficients + runOf(entry) >= LONGEST_MOVE) break;
    length += totalLength(entry);
    coefficients += runOf(entry) + 1;
  }
  return length === 0 ? 0 : pack(length, 0, coefficients - 1);
}

// @inline
function endsBlock(entry: u32): bool {
  return sizeOf(entry) === 0 && runOf(entry) !== LONGEST_RUN;
}

// @inline
function pack(length: u32, bias: u32, run: u32): u32 {
  return length | ((bias & u16.MAX_VALUE) << BIAS_SHIFT) | ((run * RUN_UNIT) << RUN_SHIFT);
}

// @inline
function moveOf(entry: u32, bits: u64, isAc: bool): u32 {
  const value = sizeOf(entry) === 0 ? 0 : valueAfter(bits, entry);
  const passed = <u32>(bits >> (WINDOW_BITS - totalLength(entry)));
  const move = pack(totalLength(entry), passed - value, isAc && endsBlock(entry) ? RUN_TO_END : runOf(entry));
  return entry === 0 ? 0 : move;
}

// @inline
export function quickMove(moves: usize, ahead: u64): u32 {
  return load<u32>(moves + <u32>(ahead >> BELOW_PATTERN) * sizeof<u32>());
}

/** For where `quickMove` gives 0. It needs all the bits of the code and its value. */
// @inline
export function slowMove(moves: usize, bits: u64): u32 {
  const origin = changetype<Origin>(moves + ORIGIN_AT);
  return moveOf(lookUp(origin.codes, bits), bits, origin.isAc);
}

// @inline
export function lengthOfMove(move: u32): u32 {
  return move & LENGTH_MASK;
}

// @inline
export function runOfMove(move: u32): u32 {
  return move >> RUN_SHIFT;
}

/** Only its low 16 bits count. */
// @inline
export function coefficientOfMove(move: u32, bits: u64): u32 {
  return <u32>(bits >> (WINDOW_BITS - lengthOfMove(move))) - (move >> BIAS_SHIFT);
}
