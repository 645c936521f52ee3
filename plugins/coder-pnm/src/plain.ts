// Samples as decimal text.
import { type ByteSource, corrupt, type Samples, truncated } from "@pixelwright/core";

const [ZERO, NINE, HASH, SPACE, LINE_FEED, RETURN] = [..."09# \n\r"].map((character) => character.charCodeAt(0));
const DECIMAL_RADIX = 10;
const CHUNK_BYTES = 64 * 1024;
const LARGEST_VALUE = 2 ** 32 - 1;
/** The longest line that the specification allows. */
const LINE_LENGTH = 70;

export class PlainScanner {
  readonly #source: ByteSource;
  /** A bitmap's digits need no space between them. */
  readonly #singleDigits: boolean;
  #position: number;
  #inComment = false;
  /** The digits so far of a number that a chunk's end divided, or -1. */
  #partial = -1;

  constructor(source: ByteSource, offset: number, singleDigits: boolean) {
    this.#source = source;
    this.#position = offset;
    this.#singleDigits = singleDigits;
  }

  get position(): number {
    return this.#position;
  }

  async fill(values: Uint32Array): Promise<void> {
    for (let count = 0; count < values.length; ) {
      const chunk = await this.#source.peek(this.#position, Math.min(CHUNK_BYTES, (values.length - count) * 2));
      if (chunk.length > 0) {
        count = this.#scan(chunk, values, count);
      } else {
        if (this.#partial < 0) throw truncated("the file is cut short: expected more samples, found its end");
        values[count++] = this.#partial;
        this.#partial = -1;
      }
    }
  }

  #scan(chunk: Uint8Array, values: Uint32Array, first: number): number {
    let count = first;
    let at = 0;
    while (at < chunk.length && count < values.length) {
      const byte = chunk[at++];
      const isDigit = byte >= ZERO && byte <= NINE && !this.#inComment;
      if (isDigit) this.#partial = Math.max(0, this.#partial) * DECIMAL_RADIX + byte - ZERO;
      else this.#separate(byte);
      if (this.#partial >= 0 && (!isDigit || this.#singleDigits)) {
        values[count++] = Math.min(this.#partial, LARGEST_VALUE);
        this.#partial = -1;
      }
    }
    this.#position += at;
    return count;
  }

  #separate(byte: number): void {
    if (byte === HASH) this.#inComment = true;
    else if (byte === LINE_FEED || byte === RETURN) this.#inComment = false;
    else if (byte > SPACE && !this.#inComment) {
      throw corrupt(`expected a digit among the samples, found ${JSON.stringify(String.fromCharCode(byte))}`);
    }
  }
}

/** A row's samples, on as many lines as they need. */
export function plainText(row: Samples): string {
  let text = "";
  let line = "";
  for (const sample of row) {
    const word = String(sample);
    if (line.length + word.length >= LINE_LENGTH) {
      text += `${line}\n`;
      line = "";
    }
    line += line ? ` ${word}` : word;
  }
  return `${text}${line}\n`;
}
