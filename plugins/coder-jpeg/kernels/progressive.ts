// The four kinds of progressive scan (T.81 G.2). Each decodes MCUs `from` up to `to`, or until past `limit`.
import { coefficientAt, LAST_COEFFICIENT, LONGEST_RUN, nonZeros } from "./block";
import {
  bitAt,
  codeLength,
  INVALID,
  lookUp,
  peek,
  predict,
  runOf,
  sizeOf,
  topBits,
  totalLength,
  valueAfter,
} from "./huffman";
import { Scan, SLOT_BYTES, Slot } from "./scan";

const EVERY_COEFFICIENT: u64 = ~(<u64>0);

export function decodeDcFirst(address: usize, start: u32, limit: u32, from: usize, to: usize): u32 {
  const scan = changetype<Scan>(address);
  let position = start;
  for (let mcu = from; mcu < to && position <= limit; mcu++) {
    for (let at = scan.slots; at < scan.slotsEnd; at += SLOT_BYTES) {
      const slot = changetype<Slot>(at);
      const bits = peek(position);
      const entry = lookUp(slot.dcTable, bits);
      if (entry === 0) return INVALID;
      store<i16>(slot.address + mcu * slot.step, predict(slot.prediction, bits, entry) << scan.shift);
      position += totalLength(entry);
    }
  }
  return position;
}

export function decodeDcRefinement(address: usize, start: u32, limit: u32, from: usize, to: usize): u32 {
  const scan = changetype<Scan>(address);
  let position = start;
  for (let mcu = from; mcu < to && position <= limit; mcu++) {
    for (let at = scan.slots; at < scan.slotsEnd; at += SLOT_BYTES) {
      const slot = changetype<Slot>(at);
      const block = slot.address + mcu * slot.step;
      store<i16>(block, <i32>load<i16>(block) | (bitAt(position++) << scan.shift));
    }
  }
  return position;
}

/** How many blocks, this one included, the code at the top of `bits` says have nothing more in this band. */
// @inline
function emptyBlocksAfter(bits: u64, entry: u32): u32 {
  return (1 << runOf(entry)) + topBits(bits << codeLength(entry), runOf(entry));
}

// @inline
function decodeBand(scan: Scan, table: usize, block: usize, start: u32): u32 {
  const last = scan.last;
  const shift = scan.shift;
  let position = start;
  let ahead = peek(position);
  for (let index = scan.first; index <= last; index++) {
    const entry = lookUp(table, ahead);
    const bits = peek(position);
    ahead = bits << totalLength(entry);
    position += totalLength(entry);
    index += runOf(entry);
    if (sizeOf(entry) !== 0) {
      store<i16>(coefficientAt(block, index), valueAfter(bits, entry) << shift);
    } else if (runOf(entry) !== LONGEST_RUN) {
      store<u32>(scan.emptyBlocks, emptyBlocksAfter(bits, entry) - 1);
      return entry === 0 ? INVALID : position + runOf(entry);
    }
  }
  return position;
}

export function decodeAcFirst(address: usize, start: u32, limit: u32, from: usize, to: usize): u32 {
  const scan = changetype<Scan>(address);
  const slot = changetype<Slot>(scan.slots);
  let position = start;
  for (let mcu = from; mcu < to && position <= limit; mcu++) {
    const empty = load<u32>(scan.emptyBlocks);
    if (empty > 0) store<u32>(scan.emptyBlocks, empty - 1);
    else position = decodeBand(scan, slot.acTable, slot.address + mcu * slot.step, position);
    if (position === INVALID) return INVALID;
  }
  return position;
}

/** Gives each of the `chosen` coefficients one more bit of magnitude. */
// @inline
function correct(block: usize, chosen: u64, shift: u32, start: u32): u32 {
  let position = start;
  for (let left = chosen; left !== 0; left &= left - 1) {
    const at = coefficientAt(block, <u32>ctz(left));
    const value = <i32>load<i16>(at);
    const sign = (value >> 31) | 1;
    store<i16>(at, value + ((sign * bitAt(position++)) << shift));
  }
  return position;
}

// @inline
function refineBand(scan: Scan, table: usize, block: usize, band: u64, start: u32): u32 {
  const shift = scan.shift;
  let known = nonZeros(block) & band;
  let zeros = band ^ known;
  let position = start;
  let empty = load<u32>(scan.emptyBlocks);
  while (empty === 0 && (known | zeros) !== 0) {
    const bits = peek(position);
    const entry = lookUp(table, bits);
    if (entry === 0) return INVALID;
    position += codeLength(entry);
    const isNew = sizeOf(entry) !== 0;
    if (!isNew && runOf(entry) !== LONGEST_RUN) {
      empty = emptyBlocksAfter(bits, entry);
      position += runOf(entry);
      break;
    }
    const value = isNew ? bitAt(position++) * 2 - 1 : 0;
    for (let run = runOf(entry); run > 0; run--) zeros &= zeros - 1;
    const passed = known & (zeros - 1) & ~zeros;
    position = correct(block, passed, shift, position);
    if (zeros !== 0) store<i16>(coefficientAt(block, <u32>ctz(zeros)), value << shift);
    known ^= passed;
    zeros &= zeros - 1;
  }
  if (empty > 0) store<u32>(scan.emptyBlocks, empty - 1);
  return correct(block, known, shift, position);
}

export function decodeAcRefinement(address: usize, start: u32, limit: u32, from: usize, to: usize): u32 {
  const scan = changetype<Scan>(address);
  const slot = changetype<Slot>(scan.slots);
  const band = (EVERY_COEFFICIENT << scan.first) & (EVERY_COEFFICIENT >> (LAST_COEFFICIENT - scan.last));
  let position = start;
  for (let mcu = from; mcu < to && position <= limit; mcu++) {
    position = refineBand(scan, slot.acTable, slot.address + mcu * slot.step, band, position);
    if (position === INVALID) return INVALID;
  }
  return position;
}
