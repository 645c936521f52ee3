import { fs } from "./builtins.js";

/** A descriptor that is closed once and never used afterwards, when its number may belong to another file. */
export class Descriptor {
  #number: number | undefined;

  constructor(number: number) {
    this.#number = number;
  }

  get number(): number {
    if (this.#number === undefined) throw new Error("its job has ended, and the file is closed");
    return this.#number;
  }

  /** Returns how many bytes there were. */
  read(target: Uint8Array, offset: number): number {
    let done = 0;
    for (let count = -1; done < target.length && count !== 0; done += count) {
      count = fs.readSync(this.number, target, done, target.length - done, offset + done);
    }
    return done;
  }

  write(bytes: Uint8Array, offset?: number): void {
    for (let done = 0; done < bytes.length; ) {
      done += fs.writeSync(this.number, bytes, done, bytes.length - done, offset === undefined ? null : offset + done);
    }
  }

  close(): void {
    const number = this.#number;
    this.#number = undefined;
    if (number !== undefined) fs.closeSync(number);
  }
}
