// WebAssembly memory never shrinks, and a trap leaves it in any state. So each use of a library that Emscripten built
// gets an instance of its own, which is garbage, memory and all, once that use is over.
import { type Context, corrupt, PixelwrightError } from "@pixelwright/core";
import { compileLibrary, PAGE_BYTES } from "./module.js";

export interface EmscriptenProgram<Api> {
  /** What errors call the library. */
  readonly name: string;
  /** The function that the library's loader exports. */
  factory(options: object): Api | Promise<Api>;
  /** The bytes of its `.wasm` file. They are asked for once. */
  wasm(): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
}

/** Calls into one instance. A trap is a `corrupt` error, and growing by more than the Memory limit a `limit` error. */
export type EmscriptenInstance<Api> = <Result>(work: (api: Api) => Result) => Result;

/** Emscripten refuses to grow memory beyond this, without a word to its host. */
const ADDRESSABLE_BYTES = 2 ** 31;
/** A library that fails with more than this in use has run out of room, whatever it says. */
const NEARLY_FULL_BYTES = 0.75 * ADDRESSABLE_BYTES;

/**
 * Returns the function that starts an instance. The program is compiled when that is first called. Work that is known
 * to need `workingBytes` is refused at once if it cannot have them.
 */
export function emscriptenStarter<Api>(
  program: EmscriptenProgram<Api>,
): (context: Context, workingBytes?: number) => Promise<EmscriptenInstance<Api>> {
  let compiling: Promise<WebAssembly.Module> | undefined;
  return async (context, workingBytes = 0) => {
    context.limits.check("memory", workingBytes);
    if (workingBytes > ADDRESSABLE_BYTES) throw outOfRoom(program.name);
    compiling ??= compileLibrary(program.name, program.wasm);
    const module = await compiling;
    let failure: PixelwrightError | undefined;
    let memory: WebAssembly.Memory | undefined;
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object => {
      const instance = new WebAssembly.Instance(module, imports);
      memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
      if (memory) {
        limitGrowth(memory, context, (error) => {
          failure = error;
        });
      }
      receive(instance);
      return instance.exports;
    };
    const print = (line: string): void => context.debug("coder", `${program.name}: ${line}`);
    const options = { instantiateWasm, print, printErr: print, locateFile: (name: string): string => name };
    const api = await withImageData(() => program.factory(options));
    return (work) => {
      try {
        if (failure) throw failure;
        const result = withImageData(() => work(api));
        if (failure) throw failure;
        return result;
      } catch (error) {
        const isNearlyFull = (memory?.buffer.byteLength ?? 0) > NEARLY_FULL_BYTES;
        failure ??= isNearlyFull ? outOfRoom(program.name) : asRefusal(error, program.name);
        throw failure;
      }
    };
  };
}

/** Emscripten grows memory from JavaScript, first with room to spare and then with less, until a request succeeds. */
function limitGrowth(
  memory: WebAssembly.Memory,
  { limits }: Context,
  report: (refusal: PixelwrightError | undefined) => void,
): void {
  const initialBytes = memory.buffer.byteLength;
  const grow = memory.grow.bind(memory);
  memory.grow = (pages) => {
    const bytes = memory.buffer.byteLength + Math.floor(pages) * PAGE_BYTES - initialBytes;
    const refusal = bytes > limits.values.memory ? limits.exceeded("memory", bytes) : undefined;
    report(refusal);
    if (refusal) throw refusal;
    return grow(pages);
  };
}

function outOfRoom(name: string): PixelwrightError {
  return new PixelwrightError("limit", `the picture needs more than the 2 GiB that ${name} can address`);
}

function asRefusal(error: unknown, name: string): PixelwrightError {
  if (error instanceof PixelwrightError) return error;
  // A C++ exception arrives as its address, which would tell the user nothing.
  return corrupt(`${name} gave up on the data${error instanceof Error ? `: ${error.message}` : ""}`);
}

class PlainImageData {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;

  constructor(data: Uint8ClampedArray, width: number, height: number) {
    this.data = data;
    this.width = width;
    this.height = height;
  }
}

/** Some libraries need a global `ImageData`, and would leave one of their own behind where the host has none. */
function withImageData<Result>(work: () => Result): Result {
  if ("ImageData" in globalThis) return work();
  Reflect.set(globalThis, "ImageData", PlainImageData);
  try {
    return work();
  } finally {
    Reflect.deleteProperty(globalThis, "ImageData");
  }
}
