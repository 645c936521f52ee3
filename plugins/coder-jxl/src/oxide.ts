// jxl-oxide through its exported functions. The package's own loader has one instance for ever, whose memory never
// shrinks and which a trap leaves in any state; here each decoder has its own, and nothing needs freeing.
import { readFile } from "node:fs/promises";
import {
  type Context,
  corrupt,
  decodeLooseText,
  type PixelwrightError,
  type Rectangle,
  truncated,
} from "@pixelwright/core";
import { type CappedModule, cappedCompiler } from "@pixelwright/pixels";

/** A call that can fail adds two results: where its message is among the references, and whether there is one. */
type Fallible = (...parameters: number[]) => number[];

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly __wbindgen_export_2: WebAssembly.Table;
  __wbindgen_start(): void;
  __wbindgen_malloc(length: number, alignment: number): number;
  __wbindgen_free(address: number, length: number, alignment: number): void;
  jxlimage_new(): number;
  readonly jxlimage_feedBytes: Fallible;
  readonly jxlimage_tryInit: Fallible;
  readonly jxlimage_render: Fallible;
  jxlimage_is_loading_done(image: number): number;
  jxlimage_num_loaded_keyframes(image: number): number;
  jxlimage_set_rendering_region(image: number, region: Rectangle): void;
  renderresult_frame_duration_numer(result: number): number;
  renderresult_icc_profile(result: number): number[];
  readonly renderresult_encodeToPng: Fallible;
}

export interface Rendering {
  /** The only form in which the library gives pixels. */
  readonly png: Uint8Array;
  /** Empty where the PNG file has colour codes instead. */
  readonly icc: Uint8Array;
  /** The frame's ticks, multiplied by the animation's `ticks` where they should have been divided. */
  readonly scaledTicks: number;
}

const BYTE_ALIGNED = 1;
const FAILURE_RESULTS = 2;
/** The references that wasm-bindgen expects at the end of its table. */
const CONSTANTS = [undefined, null, true, false];
/** An import's name is between these. */
const NAME_AFFIXES = /^__(?:wbg|wbindgen)_|_[\da-f]{16}$/g;

const compile = cappedCompiler({
  name: "jxl-oxide",
  wasm: () => readFile(new URL(import.meta.resolve("jxl-oxide-wasm/module.wasm"))),
});

function instantiate(module: WebAssembly.Module): Exports {
  const text = (address: number, length: number): string =>
    decodeLooseText(new Uint8Array(exports.memory.buffer, address >>> 0, length));
  const offered: Readonly<Record<string, CallableFunction>> = {
    string_new: text,
    throw(address: number, length: number): never {
      throw new Error(text(address, length));
    },
    init_externref_table(): void {
      for (const constant of CONSTANTS) exports.__wbindgen_export_2.grow(1, constant);
    },
    left: ({ x }: Rectangle) => x,
    top: ({ y }: Rectangle) => y,
    width: ({ width }: Rectangle) => width,
    height: ({ height }: Rectangle) => height,
  };
  // The other imports only ask which browser this is.
  const none = (): number => 0;
  const imports = WebAssembly.Module.imports(module).map(({ name }) => [
    name,
    offered[name.replace(NAME_AFFIXES, "")] ?? none,
  ]);
  const exports = new WebAssembly.Instance(module, { wbg: Object.fromEntries(imports) }).exports as unknown as Exports;
  exports.__wbindgen_start();
  return exports;
}

export class Decoder {
  readonly frameCount: number;
  readonly #library: Exports;
  readonly #explain: CappedModule["explain"];
  readonly #image: number;
  #failure: PixelwrightError | undefined;

  private constructor({ module, explain }: CappedModule, codestream: Uint8Array, region: Rectangle | undefined) {
    const library = instantiate(module);
    this.#library = library;
    this.#explain = explain;
    this.#image = this.#guarded(() => library.jxlimage_new());
    this.frameCount = this.#guarded(() => {
      const address = library.__wbindgen_malloc(codestream.length, BYTE_ALIGNED);
      new Uint8Array(library.memory.buffer).set(codestream, address >>> 0);
      this.#unwrap(library.jxlimage_feedBytes(this.#image, address, codestream.length));
      this.#unwrap(library.jxlimage_tryInit(this.#image));
      if (!library.jxlimage_is_loading_done(this.#image)) throw truncated("the codestream ends before its last frame");
      if (region) library.jxlimage_set_rendering_region(this.#image, region);
      return library.jxlimage_num_loaded_keyframes(this.#image);
    });
  }

  /** With a region, only that part of each frame is rendered. */
  static async open(codestream: Uint8Array, context: Context, region?: Rectangle): Promise<Decoder> {
    return new Decoder(await compile(context), codestream, region);
  }

  /** A whole frame as it is shown: upright, and blended with those before it. */
  render(frame: number): Rendering {
    const library = this.#library;
    return this.#guarded(() => {
      const [result] = this.#unwrap(library.jxlimage_render(this.#image, frame));
      const scaledTicks = library.renderresult_frame_duration_numer(result) >>> 0;
      const icc = this.#take(library.renderresult_icc_profile(result));
      // This call frees the result.
      return { scaledTicks, icc, png: this.#take(this.#unwrap(library.renderresult_encodeToPng(result))) };
    });
  }

  #take([address, length]: readonly number[]): Uint8Array {
    const bytes = new Uint8Array(this.#library.memory.buffer, address >>> 0, length >>> 0).slice();
    this.#library.__wbindgen_free(address, length, BYTE_ALIGNED);
    return bytes;
  }

  #unwrap(results: readonly number[]): number[] {
    const [message, hasFailed] = results.slice(-FAILURE_RESULTS);
    if (hasFailed) throw corrupt(`the coded data is damaged: ${this.#library.__wbindgen_export_2.get(message)}`);
    return results.slice(0, -FAILURE_RESULTS);
  }

  #guarded<Result>(work: () => Result): Result {
    try {
      if (this.#failure) throw this.#failure;
      return work();
    } catch (error) {
      this.#failure = this.#explain(error);
      throw this.#failure;
    }
  }
}
