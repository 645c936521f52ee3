import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Context, Size } from "@pixelwright/core";
import { cappedCompiler } from "@pixelwright/pixels";
import type * as Library from "@resvg/resvg-wasm";

type Drawing = InstanceType<typeof Library.Resvg>;

export interface Rendering extends Size {
  /** RGBA, with colours multiplied by alpha. */
  readonly pixels: Uint8Array;
}

/** What CSS fixes, and what the lengths inside a drawing therefore assume. */
export const PIXELS_PER_INCH = 96;

const compile = cappedCompiler({
  name: "resvg",
  wasm: () => readFile(new URL(import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"))),
});

/**
 * The library's module holds one instance for ever, whose memory never shrinks and which a trap leaves in any state.
 * So each use loads a copy of the module that nothing else refers to.
 */
async function start(module: WebAssembly.Module): Promise<typeof Library> {
  const require = createRequire(import.meta.url);
  const file = require.resolve("@resvg/resvg-wasm");
  const shared = require.cache[file];
  delete require.cache[file];
  const library: typeof Library = require(file);
  if (shared) require.cache[file] = shared;
  else delete require.cache[file];
  await library.initWasm(module);
  return library;
}

async function withDrawing<Result>(
  text: string,
  options: Library.ResvgRenderOptions,
  context: Context,
  use: (drawing: Drawing) => Result,
): Promise<Result> {
  const { module, explain } = await compile(context);
  const { Resvg } = await start(module);
  try {
    return use(new Resvg(text, { dpi: PIXELS_PER_INCH, ...options }));
  } catch (error) {
    throw explain(error);
  }
}

/** The drawing's own size, in CSS pixels. */
export function measure(text: string, font: Library.CustomFontsOptions, context: Context): Promise<Size> {
  return withDrawing(text, { font }, context, ({ width, height }) => ({ width, height }));
}

export function render(text: string, options: Library.ResvgRenderOptions, context: Context): Promise<Rendering> {
  return withDrawing(text, options, context, (drawing) => {
    const { width, height, pixels } = drawing.render();
    return { width, height, pixels };
  });
}
