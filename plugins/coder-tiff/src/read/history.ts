import { corrupt } from "@pixelwright/core";

/** The output of a decoder that copies from what it has already written. Whatever exceeds the capacity is dropped. */
export class History {
  readonly bytes: Uint8Array;
  length = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  get room(): number {
    return this.bytes.length - this.length;
  }

  get written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  append(literals: Uint8Array): void {
    const taken = literals.length > this.room ? literals.subarray(0, this.room) : literals;
    this.bytes.set(taken, this.length);
    this.length += taken.length;
  }

  /** The copy may overlap itself, and then repeats. */
  copyBack(distance: number, count: number): void {
    const { bytes, length } = this;
    if (distance < 1 || distance > length) {
      throw corrupt(`expected a match within the last ${length} bytes, found one ${distance} back`);
    }
    const end = length + Math.min(count, this.room);
    for (let at = length; at < end; at++) bytes[at] = bytes[at - distance];
    this.length = end;
  }
}
