/// <reference types="node" preserve="true" />
import { type RunOptions as CommandOptions, catalogueProvider, type RunResult } from "@pixelwright/cli";
import type * as viewer from "@pixelwright/command-display";
import {
  definePlugin,
  type EngineOptions,
  type InstalledOperations,
  type OperationsOf,
  type Pixelwright,
  type Plugin,
} from "@pixelwright/core";
import type { TextMetrics, TextOptions } from "@pixelwright/filter-draw";
import { createNodeLibrary, discoverPlugins, type NodeResults } from "@pixelwright/node";
import { checkInstanceOptions } from "./check-options.js";
import type { IncludedPlugins } from "./generated/plugins.js";
import { runInPool } from "./run.js";

export type { RunResult } from "@pixelwright/cli";
export {
  type Chain,
  type ErrorCode,
  type ImageInfo,
  type Input,
  type Outcome,
  PixelwrightError,
  type Policy,
  type ReadOptions,
  type Recipe,
  type Settings,
} from "@pixelwright/core";
export type { TextMetrics, TextOptions } from "@pixelwright/filter-draw";
export type { NodeResults } from "@pixelwright/node";

/** Limits come from the instance. */
export type RunOptions = Omit<CommandOptions, "limits">;

/** The chained methods: those of the included plugins, and of any other whose types have been imported. */
export type Operations = OperationsOf<IncludedPlugins> & InstalledOperations;

export interface Options<Plugins extends readonly Plugin[]> extends EngineOptions {
  /** Plugins to use besides the installed ones. */
  readonly plugins?: Plugins;
}

export interface Instance<Methods = Operations> extends Pixelwright<Methods, NodeResults> {
  /** Runs a command line in this process. A failure is a status and a message, not an exception. */
  run(words: readonly string[], options?: RunOptions): Promise<RunResult>;
  /** Measures a text as `annotate` would set it. */
  measureText(text: string, options?: TextOptions): Promise<TextMetrics>;
}

/** Plain `Operations` where there are no plugins, since a program's own declarations can name that type. */
export type OperationsWith<Plugins extends readonly Plugin[]> = Plugins extends readonly []
  ? Operations
  : Operations & OperationsOf<Plugins[number]>;

const CATALOGUE = definePlugin({ name: "catalogue", priority: -1, provides: [catalogueProvider] });

/** An instance with every installed plugin, and limits and a policy of its own. */
export function configure<const Plugins extends readonly Plugin[] = []>(
  options: Options<Plugins> = {},
): Instance<OperationsWith<Plugins>> {
  checkInstanceOptions(options);
  const { plugins: installed, problems } = discoverPlugins(import.meta.url);
  for (const problem of problems) process.emitWarning(problem, "PixelwrightWarning");
  const { services, ...others } = options;
  // As a plugin, the services reach the engines of command lines too.
  const caller = services
    ? [definePlugin({ name: "services", priority: Number.MAX_SAFE_INTEGER, provides: services })]
    : [];
  const plugins = [...installed, ...(options.plugins ?? []), ...caller];
  const library = createNodeLibrary<OperationsWith<Plugins>>([CATALOGUE, ...plugins], others);
  return {
    ...library,
    run: (words, runOptions) => runInPool({ engine: library.engine, plugins }, words, runOptions),
    measureText: async (text, textOptions) =>
      (await import("@pixelwright/filter-draw")).measureText(library, text, textOptions),
  };
}

let shared: Instance | undefined;

function defaultInstance(): Instance {
  shared ??= configure();
  return shared;
}

/** Starts a chain from a path, bytes or a stream. */
export const read: Instance["read"] = (input, options) => defaultInstance().read(input, options);

/** Runs a command line in this process. A failure is a status and a message, not an exception. */
export const run: Instance["run"] = (words, options) => defaultInstance().run(words, options);

/** Runs a recipe, such as one that was stored. */
export const execute: Instance["execute"] = (recipe, options) => defaultInstance().execute(recipe, options);

/** Measures a text as `annotate` would set it. */
export const measureText: Instance["measureText"] = (text, options) => defaultInstance().measureText(text, options);

/** Shows images in the browser, and resolves when the page is closed: `read("a.png").withImages(displayImages)`. */
export const displayImages: typeof viewer.displayImages = async (images, context, options) =>
  (await import("@pixelwright/command-display")).displayImages(images, context, options);
