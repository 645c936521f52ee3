// WebAssembly memory never shrinks, and a trap leaves it in any state. So each use of a library that Emscripten built
// gets an instance of its own, which is garbage, memory and all, once that use is over.
import { type Context, corrupt, messageOf, PixelwrightError, unsupported } from "@pixelwright/core";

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

const PAGE_BYTES = 64 * 1024;

/** Returns the function that starts an instance. The program is compiled when that is first called. */
export function emscriptenStarter<Api>(
  program: EmscriptenProgram<Api>,
): (context: Context) => Promise<EmscriptenInstance<Api>> {
  let compiling: Promise<WebAssembly.Module> | undefined;
  return async (context) => {
    compiling ??= compile(program);
    const module = await compiling;
    let failure: PixelwrightError | undefined;
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object => {
      const instance = new WebAssembly.Instance(module, imports);
      limitGrowth(instance, context, (error) => {
        failure = error;
      });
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
        failure ??= asRefusal(error, program.name);
        throw failure;
      }
    };
  };
}

async function compile<Api>({ name, wasm }: EmscriptenProgram<Api>): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(await wasm());
  } catch (error) {
    throw unsupported(`${name} needs WebAssembly, which cannot be loaded here: ${messageOf(error)}`);
  }
}

/** Emscripten grows memory from JavaScript, first with room to spare and then with less, until a request succeeds. */
function limitGrowth(
  { exports }: WebAssembly.Instance,
  { limits }: Context,
  report: (refusal: PixelwrightError | undefined) => void,
): void {
  const memory = Object.values(exports).find((value) => value instanceof WebAssembly.Memory);
  if (!memory) return;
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
