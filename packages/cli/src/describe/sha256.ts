// SHA-256 (FIPS 180-4) over whole words. No library lets its caller choose the length that ends the message.

const BLOCK_WORDS = 16;
const LENGTH_WORDS = 2;
const ROUNDS = 64;
const STATE_WORDS = 8;
const WORD_VALUES = 2 ** 32;
const END_MARK = 0x80000000;
const HEX = { radix: 16, digits: 8 };

function firstPrimes(count: number): number[] {
  const primes: number[] = [];
  for (let number = 2; primes.length < count; number++) {
    if (primes.every((prime) => number % prime !== 0)) primes.push(number);
  }
  return primes;
}

const fractionBits = (value: number): number => (value % 1) * WORD_VALUES;
/** Sections 4.2.2 and 5.3.3. */
const CONSTANTS = Int32Array.from(firstPrimes(ROUNDS), (prime) => fractionBits(Math.cbrt(prime)));
const INITIAL_STATE = Int32Array.from(firstPrimes(STATE_WORDS), (prime) => fractionBits(Math.sqrt(prime)));

// The functions of section 4.1.2.
const rotate = (x: number, bits: number): number => (x >>> bits) | (x << -bits);
const choose = (x: number, y: number, z: number): number => (x & y) ^ (~x & z);
const majority = (x: number, y: number, z: number): number => (x & y) ^ (x & z) ^ (y & z);
const bigSigma0 = (x: number): number => rotate(x, 2) ^ rotate(x, 13) ^ rotate(x, 22);
const bigSigma1 = (x: number): number => rotate(x, 6) ^ rotate(x, 11) ^ rotate(x, 25);
const sigma0 = (x: number): number => rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3);
const sigma1 = (x: number): number => rotate(x, 17) ^ rotate(x, 19) ^ (x >>> 10);

export class Sha256 {
  readonly #state = INITIAL_STATE.slice();
  readonly #schedule = new Int32Array(ROUNDS);
  #filled = 0;

  add(word: number): void {
    this.#schedule[this.#filled++] = word;
    if (this.#filled < BLOCK_WORDS) return;
    this.#compress();
    this.#filled = 0;
  }

  /** The digest in hexadecimal, given the two halves of what is to stand as the message's length in bits. */
  finish(high: number, low: number): string {
    this.add(END_MARK);
    while (this.#filled !== BLOCK_WORDS - LENGTH_WORDS) this.add(0);
    this.add(high);
    this.add(low);
    return Array.from(this.#state, (word) => (word >>> 0).toString(HEX.radix).padStart(HEX.digits, "0")).join("");
  }

  /** Section 6.2.2, with its names. */
  #compress(): void {
    const w = this.#schedule;
    const state = this.#state;
    for (let t = BLOCK_WORDS; t < ROUNDS; t++) w[t] = sigma1(w[t - 2]) + w[t - 7] + sigma0(w[t - 15]) + w[t - 16];
    let { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h } = state;
    for (let t = 0; t < ROUNDS; t++) {
      const t1 = (h + bigSigma1(e) + choose(e, f, g) + CONSTANTS[t] + w[t]) | 0;
      const t2 = (bigSigma0(a) + majority(a, b, c)) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + t1) | 0;
      d = c;
      c = b;
      b = a;
      a = (t1 + t2) | 0;
    }
    const sums = [a, b, c, d, e, f, g, h];
    for (let index = 0; index < STATE_WORDS; index++) state[index] += sums[index];
  }
}
