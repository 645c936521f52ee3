import type { Format, Stability } from "../declare/format.js";
import { type Option, toOptions } from "../declare/option.js";
import type { ParameterInfo } from "../declare/parameter.js";
import { API_VERSION, type Plugin } from "../declare/plugin.js";
import type { Setting } from "../declare/setting.js";
import { unsupported } from "../errors.js";
import type { ProviderInfo } from "../services/token.js";

export type OptionInfo = Omit<Option, "parse">;

export interface OperationInfo {
  readonly name: string;
  readonly summary: string;
  readonly parameters: Readonly<Record<string, ParameterInfo>>;
  readonly primary?: string | undefined;
  readonly options: readonly OptionInfo[];
}

export interface SettingInfo {
  readonly name: string;
  readonly summary: string;
  readonly value: ParameterInfo;
  readonly options: readonly OptionInfo[];
  readonly wraps: boolean;
}

/** All that a plugin offers, as JSON. Sniffing, `-list` and `-help` need nothing else. */
export interface Manifest {
  readonly api: number;
  readonly name: string;
  readonly summary?: string | undefined;
  /** The npm package that holds the plugin. */
  readonly package?: string;
  readonly priority: number;
  readonly stability: Stability;
  readonly formats: readonly Format[];
  readonly operations: readonly OperationInfo[];
  readonly settings: readonly SettingInfo[];
  readonly provides: readonly ProviderInfo[];
}

/** A plugin whose code has not been imported yet. */
export interface PluginEntry {
  readonly manifest: Manifest;
  /** The module whose default export is the plugin. Without it, the plugin cannot be used on another thread. */
  readonly file?: string;
  load(): Promise<Plugin>;
}

const describeOption = ({ parse: _parse, ...info }: Option): OptionInfo => info;

export function describeSetting({ name, summary, value, options, wrap }: Setting): SettingInfo {
  return { name, summary, value: value.info, options: options.map(describeOption), wraps: wrap !== undefined };
}

export function describePlugin(plugin: Plugin): Manifest {
  const operations = Object.entries(plugin.operations ?? {}).map(([name, operation]) => ({
    name,
    summary: operation.summary,
    parameters: Object.fromEntries(Object.entries(operation.parameters).map(([key, { info }]) => [key, info])),
    primary: operation.primary,
    options: toOptions(operation.option).map(describeOption),
  }));
  return {
    api: plugin.api,
    name: plugin.name,
    summary: plugin.summary,
    priority: plugin.priority ?? 0,
    stability: plugin.stability ?? "stable",
    formats: plugin.formats ?? [],
    operations,
    settings: (plugin.settings ?? []).map(describeSetting),
    provides: (plugin.provides ?? []).map(({ token, name, summary }) => ({ token, name, summary })),
  };
}

export function toEntry(plugin: Plugin | PluginEntry): PluginEntry {
  if ("manifest" in plugin) return plugin;
  if (plugin.api !== API_VERSION) {
    throw unsupported(
      `the plugin ${plugin.name}: expected version ${API_VERSION} of the plugin API, found ${plugin.api}`,
    );
  }
  return { manifest: describePlugin(plugin), load: async () => plugin };
}
