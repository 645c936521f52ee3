import { messageOf, unsupported } from "@pixelwright/core";

/** WebAssembly memory grows by pages of this size. */
export const PAGE_BYTES = 64 * 1024;

/** Compiles a library that has no plain twin, and so cannot work where WebAssembly is off. */
export async function compileLibrary(
  name: string,
  load: () => Uint8Array | Promise<Uint8Array>,
): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile((await load()) as Uint8Array<ArrayBuffer>);
  } catch (error) {
    throw unsupported(`${name} needs WebAssembly, which cannot be loaded here: ${messageOf(error)}`);
  }
}
