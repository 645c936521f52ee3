import { coefficientAt, LAST_COEFFICIENT, LONGEST_RUN } from "./block";
import { INVALID, lookUp, peek, predict, runOf, sizeOf, totalLength, valueAfter } from "./huffman";
import { Scan, SLOT_BYTES, Slot } from "./scan";

// @inline
function decodeBlock(slot: Slot, block: usize, start: u32): u32 {
  const table = slot.acTable;
  const lastNeeded = slot.lastNeeded;
  let bits = peek(start);
  let entry = lookUp(slot.dcTable, bits);
  if (entry === 0) return INVALID;
  store<i16>(block, predict(slot.prediction, bits, entry));
  let position = start + totalLength(entry);
  let index: u32 = 0;
  while (index < lastNeeded) {
    // What is left of the old bits always holds the next code, so looking it up need not wait for the new ones.
    entry = lookUp(table, bits << totalLength(entry));
    bits = peek(position);
    position += totalLength(entry);
    index += runOf(entry) + 1;
    if (sizeOf(entry) !== 0) store<i16>(coefficientAt(block, index), valueAfter(bits, entry));
    else if (runOf(entry) !== LONGEST_RUN) return entry === 0 ? INVALID : position;
  }
  // A reduced block drops the rest, so only their lengths matter.
  while (index < LAST_COEFFICIENT) {
    entry = lookUp(table, bits << totalLength(entry));
    bits = peek(position);
    position += totalLength(entry);
    index += runOf(entry) + 1;
    if (sizeOf(entry) === 0 && runOf(entry) !== LONGEST_RUN) break;
  }
  return entry === 0 ? INVALID : position;
}

/** Decodes MCUs `from` up to `to`, or until past `limit`, and returns the position after them. So do the others. */
export function decodeSequential(address: usize, start: u32, limit: u32, from: usize, to: usize): u32 {
  const scan = changetype<Scan>(address);
  let position = start;
  for (let mcu = from; mcu < to && position <= limit; mcu++) {
    for (let at = scan.slots; at < scan.slotsEnd; at += SLOT_BYTES) {
      const slot = changetype<Slot>(at);
      position = decodeBlock(slot, slot.address + mcu * slot.step, position);
      if (position === INVALID) return INVALID;
    }
  }
  return position;
}
