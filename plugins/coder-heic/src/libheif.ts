// libheif's C interface, in which an error is a structure that the caller provides as the first argument.
import { readFile } from "node:fs/promises";
import { type Context, corrupt, decodeLooseText, PixelwrightError, truncated, unsupported } from "@pixelwright/core";
import { emscriptenStarter } from "@pixelwright/pixels";
import factory from "libheif-js/libheif-wasm/libheif.js";

type Call = (...parameters: number[]) => number;
type Libheif = Record<`_${string}`, Call> & { readonly HEAPU8: Uint8Array; readonly HEAPU32: Uint32Array };

const WORD_BYTES = 4;
export const ERROR_BYTES = 12;
const END_OF_DATA = 100;
const ERROR = {
  subcodeOffset: 4,
  messageOffset: 8,
  unsupportedType: 3,
  unsupportedFeature: 4,
  memory: 6,
  noPlugin: 11,
};

const start = emscriptenStarter<Libheif>({
  name: "libheif",
  factory: factory as unknown as (options: object) => Libheif,
  wasm: () => readFile(new URL(import.meta.resolve("libheif-js/libheif-wasm/libheif.wasm"))),
});

/** Nothing is freed, since the whole instance is dropped after one use. */
export class Library {
  /** The `heif_context`, which holds one file. */
  readonly file: number;
  readonly #module: Libheif;

  constructor(module: Libheif) {
    this.#module = module;
    this.file = this.call("context_alloc");
  }

  /** `name` is the function's, after `heif_`. */
  call(name: string, ...parameters: number[]): number {
    return this.#module[`_heif_${name}`](...parameters);
  }

  /** Calls a function that returns an error, and throws that. */
  attempt(name: string, ...parameters: number[]): void {
    const error = this.allocate(ERROR_BYTES);
    this.call(name, error, ...parameters);
    if (this.word(error) !== 0) throw this.errorAt(error);
  }

  subcodeAt(error: number): number {
    return this.word(error + ERROR.subcodeOffset);
  }

  errorAt(error: number): PixelwrightError {
    const code = this.word(error);
    const message = this.text(this.word(error + ERROR.messageOffset)).trim();
    if (code === ERROR.memory) return new PixelwrightError("limit", message);
    if (this.subcodeAt(error) === END_OF_DATA) return truncated(message);
    const isValid = [ERROR.unsupportedType, ERROR.unsupportedFeature, ERROR.noPlugin].includes(code);
    return isValid ? unsupported(message) : corrupt(message);
  }

  allocate(length: number): number {
    const address = this.#module._malloc(Math.max(1, length));
    if (address === 0) throw new PixelwrightError("limit", "the file needs more memory than libheif can address");
    return address;
  }

  /** Makes room for numbers or pointers, has `fill` write them, and returns them. */
  words(count: number, fill: (address: number) => void): number[] {
    const address = this.allocate(count * WORD_BYTES);
    fill(address);
    return this.wordsAt(address, count);
  }

  wordsAt(address: number, count: number): number[] {
    return Array.from({ length: count }, (_, index) => this.word(address + index * WORD_BYTES));
  }

  /** Like `words`, for bytes. */
  bytes(length: number, fill: (address: number) => void): Uint8Array {
    const address = this.allocate(length);
    fill(address);
    return this.view(address, length).slice();
  }

  /** Good until the next call. */
  view(address: number, length: number): Uint8Array {
    return this.#module.HEAPU8.subarray(address, address + length);
  }

  text(address: number): string {
    return decodeLooseText(this.view(address, this.#module.HEAPU8.indexOf(0, address) - address));
  }

  word(address: number): number {
    return this.#module.HEAPU32[address / WORD_BYTES];
  }
}

/** Opens a file in a new instance, and gives `work` the handles of its pictures, with the primary one first. */
export async function withPictures<Result>(
  file: Uint8Array,
  context: Context,
  work: (library: Library, handles: readonly number[]) => Result,
): Promise<Result> {
  return (await start(context))((module) => {
    const library = new Library(module);
    const address = library.allocate(file.length);
    library.view(address, file.length).set(file);
    const opened = library.file;
    library.attempt("context_read_from_memory_without_copy", opened, address, file.length, 0);
    const count = library.call("context_get_number_of_top_level_images", opened);
    const ids = library.words(count, (list) =>
      library.call("context_get_list_of_top_level_image_IDs", opened, list, count),
    );
    const handles = ids.flatMap((id) =>
      library.words(1, (handle) => library.attempt("context_get_image_handle", opened, id, handle)),
    );
    const rank = (handle: number): number => library.call("image_handle_is_primary_image", handle);
    return work(
      library,
      handles.sort((a, b) => rank(b) - rank(a)),
    );
  });
}
