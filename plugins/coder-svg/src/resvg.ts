import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { corrupt, messageOf, type Size, unsupported } from "@pixelwright/core";
import type * as Library from "@resvg/resvg-wasm";

type Drawing = InstanceType<typeof Library.Resvg>;

export interface Rendering extends Size {
  /** RGBA, with colours multiplied by alpha. */
  readonly pixels: Uint8Array;
}

/** What CSS fixes, and what the lengths inside a drawing therefore assume. */
export const PIXELS_PER_INCH = 96;

let compiling: Promise<WebAssembly.Module> | undefined;

/**
 * The library's module holds one instance for ever, whose memory never shrinks and which a trap leaves in any state.
 * So each use loads a copy of the module that nothing else refers to.
 */
async function start(): Promise<typeof Library> {
  if (typeof WebAssembly !== "object") throw unsupported("resvg needs WebAssembly, which is not available here");
  const require = createRequire(import.meta.url);
  compiling ??= readFile(require.resolve("@resvg/resvg-wasm/index_bg.wasm")).then((bytes) =>
    WebAssembly.compile(bytes),
  );
  const file = require.resolve("@resvg/resvg-wasm");
  const shared = require.cache[file];
  delete require.cache[file];
  const library: typeof Library = require(file);
  if (shared) require.cache[file] = shared;
  else delete require.cache[file];
  await library.initWasm(compiling);
  return library;
}

async function withDrawing<Result>(
  text: string,
  options: Library.ResvgRenderOptions,
  use: (drawing: Drawing) => Result,
): Promise<Result> {
  const { Resvg } = await start();
  try {
    return use(new Resvg(text, { dpi: PIXELS_PER_INCH, ...options }));
  } catch (error) {
    throw corrupt(`the drawing cannot be rendered: ${messageOf(error)}`);
  }
}

/** The drawing's own size, in CSS pixels. */
export function measure(text: string, font: Library.CustomFontsOptions): Promise<Size> {
  return withDrawing(text, { font }, ({ width, height }) => ({ width, height }));
}

export function render(text: string, options: Library.ResvgRenderOptions): Promise<Rendering> {
  return withDrawing(text, options, (drawing) => {
    const { width, height, pixels } = drawing.render();
    return { width, height, pixels };
  });
}
