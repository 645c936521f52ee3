import { oneOf, seededBelow } from "../random.js";
import { mutate } from "./mutate.js";

/** Numbers, and what follows "found" or a quote, repeat the input and say nothing of the path that it took. */
const PARTICULARS = /\d+|(found|["']).*/gs;
const MOST_FINDS = 200;

/** Inputs to mutate. A mutant with an outcome not seen before has reached new code, so it is mutated further. */
export class Corpus<Input extends { readonly bytes: Uint8Array }> {
  readonly #samples: readonly Input[];
  readonly #finds: Input[] = [];
  readonly #outcomes = new Set<string>();

  constructor(samples: readonly Input[]) {
    this.#samples = samples;
  }

  mutant(seed: number): Input {
    const below = seededBelow(-seed);
    const parent = oneOf(this.#finds.length > 0 && below(2) ? this.#finds : this.#samples, below);
    return { ...parent, bytes: mutate(parent.bytes, seed) };
  }

  learn(mutant: Input, outcome: string): void {
    const kind = outcome.replace(PARTICULARS, "");
    if (this.#outcomes.has(kind) || this.#finds.length === MOST_FINDS) return;
    this.#outcomes.add(kind);
    this.#finds.push(mutant);
  }
}
