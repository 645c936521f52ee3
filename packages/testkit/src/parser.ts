import { PixelwrightError } from "@pixelwright/core";
import { assertIsNoCrash, longRun, REFUSALS, withinTime } from "./fuzzing.js";
import { Corpus } from "./mutation/corpus.js";
import { seededRandom } from "./random.js";
import { about } from "./runner.js";

export interface ParserOptions {
  /** Valid inputs. */
  readonly samples: readonly (string | Uint8Array)[];
  /** How many damaged inputs to try; 200 by default. */
  readonly mutations?: number;
  parse(input: Buffer): unknown;
}

const USUAL_MUTATIONS = 200;
/** One input in this many is long, which exposes a pattern that backtracks. */
const STRETCH_INTERVAL = 10;
const STRETCHED_BYTES = 100_000;
const LONGEST_REPEATED = 6;
const BYTES_QUOTED = 300;

/** The input with a few of its bytes repeated many times. */
function stretch(input: Buffer, seed: number): Buffer {
  const random = seededRandom(seed);
  const start = Math.floor(random() * input.length);
  const piece = input.subarray(start, start + 1 + Math.floor(random() * LONGEST_REPEATED));
  if (piece.length === 0) return input;
  const repeats = Buffer.alloc(STRETCHED_BYTES - (STRETCHED_BYTES % piece.length), piece);
  return Buffer.concat([input.subarray(0, start), repeats, input.subarray(start)]);
}

/** Resolves to the reason for a refusal. */
async function attempt(input: Buffer, { parse }: ParserOptions): Promise<string> {
  try {
    await parse(input);
    return "";
  } catch (error) {
    if (!(error instanceof PixelwrightError && REFUSALS.includes(error.code))) throw error;
    assertIsNoCrash(error);
    return error.reason;
  }
}

/** Rejects unless every sample is accepted, and every damaged or long one soon ends in a result or a typed error. */
export async function fuzzParser(name: string, options: ParserOptions): Promise<void> {
  const samples = options.samples.map((sample) => Buffer.from(sample));
  for (const sample of samples) await about(`${name}, sample ${sample}`, async () => options.parse(sample));
  const long = longRun();
  const { count, seed: firstSeed } = long ?? { count: options.mutations ?? USUAL_MUTATIONS, seed: 1 };
  const corpus = new Corpus(samples.map((bytes): { bytes: Uint8Array } => ({ bytes })));
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const mutant = corpus.mutant(seed);
    const damaged = Buffer.from(mutant.bytes);
    const input = seed % STRETCH_INTERVAL === 0 ? stretch(damaged, seed) : damaged;
    const quoted = JSON.stringify(input.toString("latin1", 0, BYTES_QUOTED));
    const label = `${name}, mutated with seed ${seed} to ${quoted}`;
    corpus.learn(mutant, await about(label, () => withinTime(() => attempt(input, options))));
  }
  if (long) console.log(`${name}: tried ${count} inputs from seed ${firstSeed}`);
}
