import { type Context, corrupt, PixelwrightError } from "@pixelwright/core";
import { PAGE_BYTES } from "./module.js";

/** A plugin's compiled `kernels/` folder. The build writes it to `src/generated/kernels.ts`. */
export interface KernelModule<Functions> {
  readonly base64: string;
  /** For the type checker only. */
  readonly functions?: Functions;
}

/** A `WebAssembly.Memory`. That name would make every program that uses these types need the DOM's. */
interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** The start of memory belongs to the module's own constants. */
const STATIC_PAGES = 4;
const ALIGNMENT = 16;
/** A vector load or store may run this far past the end of an allocation. */
const SLACK_BYTES = 64;
const LARGEST_KEPT_BYTES = 64 * 2 ** 20;
const MOST_KEPT = 8;

// These two save time and hold no state that a job can observe: memory is wiped before it is kept.
const compiled = new WeakMap<KernelModule<unknown>, WebAssembly.Module | undefined>();
const spareMemories: WebAssembly.Memory[] = [];

/** A fresh instance of a kernel module with scratch memory of its own, so a trap cannot harm a later job. */
export class Kernel<Functions> {
  readonly functions: Functions;
  #memory: Memory | undefined;
  #end = STATIC_PAGES * PAGE_BYTES;

  constructor(functions: Functions, memory: Memory) {
    this.functions = functions;
    this.#memory = memory;
  }

  /** The address of `bytes` zeroed bytes. This empties every view made earlier, so allocate first. */
  allocate(bytes: number): number {
    const address = this.#end;
    const end = address + Math.ceil((bytes + SLACK_BYTES) / ALIGNMENT) * ALIGNMENT;
    const missing = end - this.buffer.byteLength;
    try {
      if (missing > 0) this.#memory?.grow(Math.ceil(missing / PAGE_BYTES));
    } catch (cause) {
      throw new PixelwrightError("limit", `${end} bytes do not fit in a kernel's memory`, { cause });
    }
    this.#end = end;
    return address;
  }

  get buffer(): ArrayBuffer {
    if (!this.#memory) throw new Error("the kernel has been released");
    return this.#memory.buffer;
  }

  u8(address: number, length: number): Uint8Array {
    return new Uint8Array(this.buffer, address, length);
  }

  u16(address: number, length: number): Uint16Array {
    return new Uint16Array(this.buffer, address, length);
  }

  i16(address: number, length: number): Int16Array {
    return new Int16Array(this.buffer, address, length);
  }

  i32(address: number, length: number): Int32Array {
    return new Int32Array(this.buffer, address, length);
  }

  f32(address: number, length: number): Float32Array {
    return new Float32Array(this.buffer, address, length);
  }

  /** Call this in a `finally`. Its views must not be used afterwards. */
  release(): void {
    const memory = this.#memory;
    this.#memory = undefined;
    if (!memory || memory.buffer.byteLength > LARGEST_KEPT_BYTES || spareMemories.length >= MOST_KEPT) return;
    new Uint8Array(memory.buffer).fill(0, 0, this.#end);
    spareMemories.push(memory as WebAssembly.Memory);
  }
}

/** Resolves to undefined where WebAssembly or its SIMD is off, and the plain code must serve. */
export async function leaseKernel<Functions>(
  source: KernelModule<Functions>,
  context: Context,
): Promise<Kernel<Functions> | undefined> {
  if (!context.simd) return undefined;
  if (!compiled.has(source)) compiled.set(source, compile(source, context));
  const module = compiled.get(source);
  if (!module) return undefined;
  const memory = spareMemories.pop() ?? new WebAssembly.Memory({ initial: STATIC_PAGES });
  const abort = (): never => {
    throw corrupt("a kernel met data that it cannot handle");
  };
  const { exports } = new WebAssembly.Instance(module, { env: { memory, abort } });
  return new Kernel(exports as Functions, memory);
}

/** A kernel is so small that compiling it here takes less time than a trip to another thread. */
function compile({ base64 }: KernelModule<unknown>, context: Context): WebAssembly.Module | undefined {
  try {
    return new WebAssembly.Module(decodeBase64(base64));
  } catch (error) {
    // Edge runtimes and strict content security policies forbid compiling at run time.
    context.debug("configure", `using plain code, because a kernel did not compile: ${error}`);
    return undefined;
  }
}

interface MaybeNode {
  readonly Buffer?: { from(text: string, encoding: "base64"): Uint8Array<ArrayBuffer> };
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  return (
    (globalThis as MaybeNode).Buffer?.from(text, "base64") ?? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))
  );
}
