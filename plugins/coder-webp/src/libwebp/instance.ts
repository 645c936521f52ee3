// WebAssembly memory never shrinks, and a trap leaves it in any state. So each picture gets an instance of libwebp,
// which is garbage, memory and all, once the picture is done. The library's own entry points keep one for ever.
import { messageOf, unsupported } from "@pixelwright/core";

type Factory<Instance> = (options: object) => Promise<Instance>;

/** Starts instances of an Emscripten program, which is compiled once. */
export function starter<Instance>(factory: Factory<Instance>, wasm: Uint8Array<ArrayBuffer>): () => Promise<Instance> {
  let compiling: Promise<WebAssembly.Module> | undefined;
  return async () => {
    compiling ??= compile(wasm);
    const module = await compiling;
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object => {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance);
      return instance.exports;
    };
    // A failure is thrown, so it need not be printed too; and no file is ever looked for.
    return withImageData(() => factory({ instantiateWasm, printErr: () => {}, locateFile: (name: string) => name }));
  };
}

async function compile(wasm: Uint8Array<ArrayBuffer>): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(wasm);
  } catch (error) {
    throw unsupported(`WebP needs WebAssembly with SIMD, which is not available here: ${messageOf(error)}`);
  }
}

class PlainImageData {
  readonly data: Uint8ClampedArray;

  constructor(data: Uint8ClampedArray) {
    this.data = data;
  }
}

/** The library needs a global `ImageData`, and would leave one of its own behind where the host has none. */
export function withImageData<Result>(work: () => Result): Result {
  if ("ImageData" in globalThis) return work();
  Reflect.set(globalThis, "ImageData", PlainImageData);
  try {
    return work();
  } finally {
    Reflect.deleteProperty(globalThis, "ImageData");
  }
}
