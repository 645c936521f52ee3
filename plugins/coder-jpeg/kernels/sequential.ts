// Sequential decoding (T.81 F.2.2) as a state machine. Where a block ends cannot be predicted, and a branch that guesses
// wrong costs as much as several codes. So each code leads to a step, which says what to store and what to read next.
import { BLOCK_LENGTH, coefficientAt, LAST_COEFFICIENT } from "./block";
import { INVALID, peek } from "./huffman";
import { coefficientOfMove, LONGEST_MOVE, lengthOfMove, quickMove, RUN_UNIT, runOfMove, slowMove } from "./moves";
import { Scan, SLOT_BYTES, Slot } from "./scan";

/** What follows when a code reaches a certain coefficient of a certain slot. */
@unmanaged
class Step {
  /** The moves for the next code, and the step that it reaches if it has no run of zeros. */
  table: usize;
  next: usize;
  /** Where the coefficient lies in the first MCU, and how much further on in each next one. */
  address: usize;
  stride: usize;
}

/** A step fills one unit, so that a move's run is the way to it. */
const STEP_BYTES = RUN_UNIT;
/** A code that ends a block runs past its last coefficient by less than a block. */
const STEPS_IN_SLOT: u32 = 2 * <u32>BLOCK_LENGTH;

export function stepBytesInSlot(): i32 {
  return <i32>(STEPS_IN_SLOT * STEP_BYTES);
}

/** Lays out the steps of the slot numbered `number`. After the coefficient `lastNeeded`, `skips` may serve as its table. */
export function defineSteps(address: usize, steps: usize, number: usize, lastNeeded: u32, skips: usize): void {
  const scan = changetype<Scan>(address);
  const slot = changetype<Slot>(scan.slots + number * SLOT_BYTES);
  const following = (number + 1) % ((scan.slotsEnd - scan.slots) / SLOT_BYTES);
  for (let index: u32 = 0; index < STEPS_IN_SLOT; index++) {
    const at = steps + (number * STEPS_IN_SLOT + index) * STEP_BYTES;
    const step = changetype<Step>(at);
    step.address = coefficientAt(slot.address, min(index, LAST_COEFFICIENT));
    step.stride = slot.step;
    if (index < LAST_COEFFICIENT) {
      // A block that is full has no code for its end, so near the end a skip might run into the next block.
      step.table = index >= lastNeeded && index + LONGEST_MOVE < LAST_COEFFICIENT ? skips : slot.acTable;
      step.next = at + STEP_BYTES;
    } else {
      step.table = changetype<Slot>(scan.slots + following * SLOT_BYTES).dcTable;
      step.next = steps + following * STEPS_IN_SLOT * STEP_BYTES;
    }
  }
}

/** Decodes MCUs `from` up to `to`, or until past `limit`, and returns the position after them. The slots' tables are moves. */
export function decodeSequential(address: usize, steps: usize, start: u32, limit: u32, from: usize, to: usize): u32 {
  const scan = changetype<Scan>(address);
  let table = changetype<Slot>(scan.slots).dcTable;
  let next = steps;
  let position = start;
  let move = quickMove(table, peek(position));
  let mcu = from;
  while (mcu < to) {
    if (position > limit && next === steps) break;
    // This is outside the inner loop, which would otherwise run short of registers.
    if (move === 0) move = slowMove(table, peek(position));
    if (move === 0) return INVALID;
    do {
      const bits = peek(position);
      const step = changetype<Step>(next + runOfMove(move));
      store<i16>(step.address + mcu * step.stride, coefficientOfMove(move, bits));
      position += lengthOfMove(move);
      table = step.table;
      next = step.next;
      // What is left of these bits always holds the next pattern, so looking it up need not wait for more.
      move = quickMove(table, bits << lengthOfMove(move));
      if (next === steps) break;
    } while (move !== 0);
    if (next === steps) mcu++;
  }
  addPredictions(scan, from, mcu);
  return position;
}

/** Each DC coefficient was stored as its difference from the one before. */
function addPredictions(scan: Scan, from: usize, to: usize): void {
  for (let mcu = from; mcu < to; mcu++) {
    for (let at = scan.slots; at < scan.slotsEnd; at += SLOT_BYTES) {
      const slot = changetype<Slot>(at);
      const block = slot.address + mcu * slot.step;
      const value = load<i32>(slot.prediction) + load<i16>(block);
      store<i32>(slot.prediction, value);
      store<i16>(block, value);
    }
  }
}
