import type { Format } from "../declare/format.js";
import { unsupported } from "../errors.js";
import type { ProviderInfo, Token } from "../services/token.js";
import { InstalledPlugin } from "./installed-plugin.js";
import type { Manifest, OperationInfo, PluginEntry, SettingInfo } from "./manifest.js";

/** Something from a manifest, with the plugin that offers it. */
export type Offer<Info> = Info & { readonly plugin: InstalledPlugin };

export type Search = (registry: Registry) => Offer<object> | undefined;

/** Answers what is installed, from manifests alone. Every list is in order of priority, and among equals the later first. */
export class Registry {
  readonly plugins: readonly InstalledPlugin[];
  // Each list is made when it is first needed, since a short command needs few of them.
  #formats: Offer<Format>[] | undefined;
  #operations: Offer<OperationInfo>[] | undefined;
  #settings: Offer<SettingInfo>[] | undefined;
  #providers: Offer<ProviderInfo>[] | undefined;

  constructor(entries: readonly PluginEntry[]) {
    const ranked = entries.toReversed().sort((a, b) => b.manifest.priority - a.manifest.priority);
    this.plugins = ranked.map((entry) => new InstalledPlugin(entry));
  }

  get formats(): readonly Offer<Format>[] {
    this.#formats ??= this.#offers((manifest) => manifest.formats);
    return this.#formats;
  }

  get operations(): readonly Offer<OperationInfo>[] {
    this.#operations ??= this.#offers((manifest) => manifest.operations);
    return this.#operations;
  }

  get settings(): readonly Offer<SettingInfo>[] {
    this.#settings ??= this.#offers((manifest) => manifest.settings);
    return this.#settings;
  }

  get providers(): readonly Offer<ProviderInfo>[] {
    this.#providers ??= this.#offers((manifest) => manifest.provides);
    return this.#providers;
  }

  /** A registry of plugins that are known but not installed. */
  static ofManifests(manifests: readonly Manifest[]): Registry {
    const load = (): Promise<never> => Promise.reject(unsupported("it is not installed"));
    return new Registry(manifests.map((manifest) => ({ manifest, load })));
  }

  /** Every provider of the format with this name or alias, in any letter case. */
  formatsNamed(name: string): Offer<Format>[] {
    const wanted = name.toUpperCase();
    return this.formats.filter((format) => format.name === wanted || format.aliases?.includes(wanted));
  }

  operation(name: string): Offer<OperationInfo> | undefined {
    return this.operations.find((operation) => operation.name === name);
  }

  setting(name: string): Offer<SettingInfo> | undefined {
    return this.settings.find((setting) => setting.name === name);
  }

  providersOf(token: Token<unknown>): Offer<ProviderInfo>[] {
    return this.providers.filter((provider) => provider.token === token.id);
  }

  provider(token: Token<unknown>, name?: string): Offer<ProviderInfo> | undefined {
    const wanted = name?.toLowerCase();
    return this.providersOf(token).find((provider) => wanted === undefined || provider.name?.toLowerCase() === wanted);
  }

  #offers<Info>(select: (manifest: Manifest) => readonly Info[]): Offer<Info>[] {
    return this.plugins.flatMap((plugin) => select(plugin.manifest).map((info) => ({ ...info, plugin })));
  }
}
