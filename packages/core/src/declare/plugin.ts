import type { Provider } from "../services/token.js";
import type { Coder, Format, Stability } from "./format.js";
import type { OperationSet } from "./operation.js";
import type { Setting } from "./setting.js";

/** The version of the plugin API. It changes only when a plugin written for the last one would not work. */
export const API_VERSION = 1;

export interface PluginDeclaration<Operations extends OperationSet> {
  /** What `-list module` shows, and what `-define <format>:provider=` takes. */
  readonly name: string;
  readonly summary?: string;
  /** Among plugins that offer the same thing, the highest wins. The default is 0. */
  readonly priority?: number;
  /** The default is `stable`. */
  readonly stability?: Stability;
  readonly formats?: readonly Format[];
  /** Imports the coder for one of `formats`. */
  load?(format: string): Promise<{ readonly default: Coder }>;
  /** By the name of the chained method. */
  readonly operations?: Operations;
  readonly settings?: readonly Setting[];
  /** Services, commands and whatever else has a token. */
  readonly provides?: readonly Provider[];
}

export interface Plugin<Operations extends OperationSet = OperationSet> extends PluginDeclaration<Operations> {
  readonly api: number;
}

export function definePlugin<Operations extends OperationSet = Record<never, never>>(
  declaration: PluginDeclaration<Operations>,
): Plugin<Operations> {
  return { api: API_VERSION, ...declaration };
}
