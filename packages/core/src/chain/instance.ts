import type { Plugin } from "../declare/plugin.js";
import { Engine, type EngineOptions } from "../engine.js";
import type { Image } from "../image/image.js";
import type { Input } from "../io/input.js";
import { Executor, type Outcome, type Task } from "../recipe/executor.js";
import type { Recipe } from "../recipe/recipe.js";
import type { PluginEntry } from "../registry/manifest.js";
import type { SettingValues } from "./draft.js";
import type { Chain, OperationsOf, Results, WebResults } from "./methods.js";
import { type Adapters, Pipeline, type ReadOptions } from "./pipeline.js";

export interface Pixelwright<Operations, Host extends Results = WebResults> {
  readonly engine: Engine;
  /** Starts a chain. */
  read(input: Input | Image | readonly Image[], options?: ReadOptions): Chain<Operations, Host>;
  /** Runs a recipe, such as one that was stored. */
  execute(recipe: Recipe, options?: Omit<Task, "recipe">): Promise<Outcome>;
}

const WEB_ADAPTERS: Adapters<WebResults> = { bytes: (bytes) => bytes, stream: (stream) => stream };

/** An instance with exactly these plugins, for bundlers, browsers and edge runtimes. */
export function createPixelwright<const Plugins extends readonly (Plugin | PluginEntry)[]>(
  plugins: Plugins,
  options: EngineOptions = {},
): Pixelwright<OperationsOf<Plugins[number]>> {
  return libraryOf(new Engine(plugins, options), WEB_ADAPTERS);
}

/** The chained API over an engine. Hosts call this with their own adapters. */
export function libraryOf<Operations, Host extends Results>(
  engine: Engine,
  adapters: Adapters<Host>,
): Pixelwright<Operations, Host> {
  // A class for each instance keeps one instance's operations off another's chains.
  class InstancePipeline extends Pipeline<Host> {}
  for (const { name } of engine.registry.operations) {
    if (name in InstancePipeline.prototype) continue;
    Object.defineProperty(InstancePipeline.prototype, name, {
      value(this: InstancePipeline, first?: unknown, others?: SettingValues) {
        return this.operate(name, first, others);
      },
    });
  }
  return {
    engine,
    read: (input, options) => new InstancePipeline(engine, adapters).read(input, options) as Chain<Operations, Host>,
    execute: async (recipe, options) => (await engine.services.use(Executor)).execute({ ...options, recipe }, engine),
  };
}
