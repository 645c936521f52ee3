// LZMA's literals and matches.
import { corrupt } from "@pixelwright/core";
import type { History } from "../history.js";
import { evenOdds, RangeDecoder } from "./range-decoder.js";

/** The state tells what the last few packets were. These give the next state, by the kind of packet. */
const AFTER_LITERAL = [0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5];
const STATES = AFTER_LITERAL.length;
const FIRST_STATE_AFTER_MATCH = 7;
const AFTER = { match: [7, 10], repeat: [8, 11], repeatedByte: [9, 11] };

const POSITIONS = 16;
const LITERAL_ODDS = 0x300;
const BYTE_TREE = 0x100;
const MOST_LITERAL_BITS = 4;
const LENGTH = { shortest: 2, lowBits: 3, lowCount: 8, highBits: 8 };
const SLOT = { bits: 6, lengthClasses: 4, firstWithExtraBits: 4, firstWithDirectBits: 14, extraOdds: 115 };
const ALIGN_BITS = 4;

class Lengths {
  readonly #choice = evenOdds(2);
  readonly #low = evenOdds(POSITIONS << LENGTH.lowBits);
  readonly #middle = evenOdds(POSITIONS << LENGTH.lowBits);
  readonly #high = evenOdds(1 << LENGTH.highBits);

  /** The length, less the shortest. */
  decode(input: RangeDecoder, position: number): number {
    const base = position << LENGTH.lowBits;
    if (!input.bit(this.#choice, 0)) return input.tree(this.#low, base, LENGTH.lowBits);
    if (!input.bit(this.#choice, 1)) return LENGTH.lowCount + input.tree(this.#middle, base, LENGTH.lowBits);
    return 2 * LENGTH.lowCount + input.tree(this.#high, 0, LENGTH.highBits);
  }
}

/** All that adapts, and so starts again when the state is reset. */
class Model {
  state = 0;
  /** The last four, latest first. */
  readonly distances = [1, 1, 1, 1];
  readonly isMatch = evenOdds(STATES * POSITIONS);
  readonly isRepeat = evenOdds(STATES);
  readonly isOlder = [evenOdds(STATES), evenOdds(STATES), evenOdds(STATES)];
  readonly isLong = evenOdds(STATES * POSITIONS);
  readonly literals = evenOdds(LITERAL_ODDS << MOST_LITERAL_BITS);
  readonly matchLengths = new Lengths();
  readonly repeatLengths = new Lengths();
  readonly #slots = evenOdds(SLOT.lengthClasses << SLOT.bits);
  readonly #extraBits = evenOdds(SLOT.extraOdds);
  readonly #alignBits = evenOdds(1 << ALIGN_BITS);

  /** The distance, less one. */
  decodeDistance(input: RangeDecoder, length: number): number {
    const slot = input.tree(this.#slots, Math.min(length, SLOT.lengthClasses - 1) << SLOT.bits, SLOT.bits);
    if (slot < SLOT.firstWithExtraBits) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 + (slot & 1)) * 2 ** bits;
    if (slot < SLOT.firstWithDirectBits) return base + input.reversedTree(this.#extraBits, base - slot, bits);
    const high = input.direct(bits - ALIGN_BITS) * 2 ** ALIGN_BITS;
    return base + high + input.reversedTree(this.#alignBits, 0, ALIGN_BITS);
  }

  enter(states: readonly number[]): void {
    this.state = states[Number(this.state >= FIRST_STATE_AFTER_MATCH)];
  }
}

export class LzmaDecoder {
  readonly output: History;
  #historyStart = 0;
  #model = new Model();
  #contextBits = 0;
  #literalMask = 0;
  #positionMask = 0;

  constructor(output: History) {
    this.output = output;
  }

  /** The byte is (pb * 5 + lp) * 9 + lc. */
  setProperties(byte: number): void {
    const [contextBits, literalBits, positionBits] = [byte % 9, Math.floor(byte / 9) % 5, Math.floor(byte / 45)];
    if (contextBits + literalBits > MOST_LITERAL_BITS || 1 << positionBits > POSITIONS) {
      throw corrupt(`expected LZMA2 properties, found ${byte}`);
    }
    this.#contextBits = contextBits;
    this.#literalMask = (1 << literalBits) - 1;
    this.#positionMask = (1 << positionBits) - 1;
  }

  resetState(): void {
    this.#model = new Model();
  }

  forgetHistory(): void {
    this.#historyStart = this.output.length;
  }

  decode(packed: Uint8Array, length: number): void {
    const input = new RangeDecoder(packed);
    const { output } = this;
    const model = this.#model;
    const start = output.length;
    const end = start + Math.min(length, output.room);
    while (output.length < end) {
      const position = (output.length - this.#historyStart) & this.#positionMask;
      if (input.bit(model.isMatch, model.state * POSITIONS + position)) {
        const isRepeat = input.bit(model.isRepeat, model.state);
        const count = isRepeat ? this.#repeat(input, position) : this.#match(input, position);
        output.copyBack(model.distances[0], count);
      } else {
        this.#literal(input);
      }
    }
    // libtiff stores no checksum, but damage nearly always leaves the coder out of step.
    if (output.length - start === length && !input.isFinished()) throw corrupt("the LZMA data is damaged");
  }

  #literal(input: RangeDecoder): void {
    const model = this.#model;
    const { bytes, length } = this.output;
    const known = length - this.#historyStart;
    const previous = known > 0 ? bytes[length - 1] : 0;
    const context = ((known & this.#literalMask) << this.#contextBits) + (previous >> (8 - this.#contextBits));
    const base = context * LITERAL_ODDS;
    // After a match, the byte that would have come next guides the odds, until a bit differs from it.
    let isGuided = model.state >= FIRST_STATE_AFTER_MATCH;
    const guide = isGuided ? bytes[length - model.distances[0]] : 0;
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const expected = (guide >> shift) & 1;
      const bit = input.bit(model.literals, base + node + (isGuided ? (1 + expected) * BYTE_TREE : 0));
      isGuided &&= bit === expected;
      node = 2 * node + bit;
    }
    bytes[this.output.length++] = node - BYTE_TREE;
    model.state = AFTER_LITERAL[model.state];
  }

  /** Like `#repeat`, it puts its distance first among the last four, and gives its length. */
  #match(input: RangeDecoder, position: number): number {
    const model = this.#model;
    const length = model.matchLengths.decode(input, position);
    model.distances.pop();
    model.distances.unshift(model.decodeDistance(input, length) + 1);
    model.enter(AFTER.match);
    return LENGTH.shortest + length;
  }

  #repeat(input: RangeDecoder, position: number): number {
    const model = this.#model;
    const { state, distances, isOlder } = model;
    let age = 0;
    while (age < isOlder.length && input.bit(isOlder[age], state)) age++;
    if (age > 0) {
      distances.unshift(...distances.splice(age, 1));
    } else if (!input.bit(model.isLong, state * POSITIONS + position)) {
      model.enter(AFTER.repeatedByte);
      return 1;
    }
    model.enter(AFTER.repeat);
    return LENGTH.shortest + model.repeatLengths.decode(input, position);
  }
}
