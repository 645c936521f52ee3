// A module that Rust built grows its memory by itself, unseen by its host. So the limit is written into the module.
import { type Context, concatBytes, messageOf, PixelwrightError } from "@pixelwright/core";
import { compileLibrary, PAGE_BYTES } from "./module.js";

export interface CappedProgram {
  /** What errors call the library. */
  readonly name: string;
  /** The bytes of its `.wasm` file. */
  wasm(): Promise<Uint8Array>;
}

export interface CappedModule {
  /**
   * A `WebAssembly.Module` whose instances cannot grow by more than the Memory limit. That name would make every
   * program that uses these types need the DOM's.
   */
  readonly module: object;
  /** The typed error for whatever an instance has thrown. */
  explain(error: unknown): PixelwrightError;
}

const MOST_PAGES = 2 ** 16;
const PREAMBLE_BYTES = 8;
const MEMORY_SECTION = 5;
/** The count of memories, and the flag that says whether a maximum follows the initial size. */
const ONE_BOUNDED_MEMORY = [1, 1];
/** Numbers are in LEB128: seven bits in a byte, the lowest first, and the top bit set in all bytes but the last. */
const RADIX = 128;

function readNumber(bytes: Uint8Array, at: number): { value: number; end: number } {
  if (!(bytes[at] >= RADIX)) return { value: bytes[at], end: at + 1 };
  const { value, end } = readNumber(bytes, at + 1);
  return { value: bytes[at] - RADIX + value * RADIX, end };
}

function spellNumber(value: number): number[] {
  return value < RADIX ? [value] : [RADIX + (value % RADIX), ...spellNumber(Math.floor(value / RADIX))];
}

/** A section is its number, its length and its body (WebAssembly Core, section 5.5). */
function withMostGrowth(wasm: Uint8Array, bytes: number): Uint8Array {
  for (let at = PREAMBLE_BYTES; at < wasm.length; ) {
    const { value: length, end: body } = readNumber(wasm, at + 1);
    if (wasm[at] === MEMORY_SECTION) {
      const initial = readNumber(wasm, body + ONE_BOUNDED_MEMORY.length).value;
      const most = Math.min(MOST_PAGES, initial + Math.floor(bytes / PAGE_BYTES));
      const memories = [...ONE_BOUNDED_MEMORY, ...spellNumber(initial), ...spellNumber(most)];
      const section = Uint8Array.of(MEMORY_SECTION, memories.length, ...memories);
      return concatBytes([wasm.subarray(0, at), section, wasm.subarray(body + length)]);
    }
    at = body + length;
  }
  throw new Error("the module has no memory of its own");
}

async function compile({ name, wasm }: CappedProgram, limit: number): Promise<CappedModule> {
  const explain = (error: unknown): PixelwrightError => {
    if (error instanceof PixelwrightError) return error;
    // Rust meets a failed allocation and a failed assertion with the same instruction.
    if (error instanceof WebAssembly.RuntimeError && /unreachable/i.test(error.message)) {
      const cause = `most likely at the Memory limit of ${limit}; raise it with -limit Memory or limits.memory`;
      return new PixelwrightError("limit", `${name} stopped, ${cause}`);
    }
    return new PixelwrightError("corrupt", `${name} gave up on the data: ${messageOf(error)}`);
  };
  const module = await compileLibrary(name, async () => withMostGrowth(await wasm(), limit));
  return { module, explain };
}

/** Returns the function that compiles the program for a job's Memory limit. The latest result is kept. */
export function cappedCompiler(program: CappedProgram): (context: Context) => Promise<CappedModule> {
  let latest: { readonly limit: number; readonly compiling: Promise<CappedModule> } | undefined;
  return ({ limits }) => {
    const limit = limits.values.memory;
    if (latest?.limit !== limit) latest = { limit, compiling: compile(program, limit) };
    return latest.compiling;
  };
}
