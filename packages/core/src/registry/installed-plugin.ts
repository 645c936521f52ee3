import type { Coder } from "../declare/format.js";
import type { Operation } from "../declare/operation.js";
import type { Plugin } from "../declare/plugin.js";
import type { Setting } from "../declare/setting.js";
import { messageOf, PixelwrightError, unsupported } from "../errors.js";
import type { Manifest, PluginEntry } from "./manifest.js";

/** A plugin in a registry. It imports the code on first use, and names the plugin in whatever goes wrong. */
export class InstalledPlugin {
  readonly manifest: Manifest;
  readonly file: string | undefined;
  readonly #entry: PluginEntry;
  #loading: Promise<Plugin> | undefined;

  constructor(entry: PluginEntry) {
    this.manifest = entry.manifest;
    this.file = entry.file;
    this.#entry = entry;
  }

  load(): Promise<Plugin> {
    this.#loading ??= this.#guard(() => this.#entry.load());
    return this.#loading;
  }

  async coder(format: string): Promise<Coder> {
    const plugin = await this.load();
    const module = await this.#guard(async () => plugin.load?.(format));
    return module?.default ?? Promise.reject(this.mismatch(format));
  }

  async operation(name: string): Promise<Operation> {
    return (await this.load()).operations?.[name] ?? Promise.reject(this.mismatch(name));
  }

  async setting(name: string): Promise<Setting> {
    const { settings = [] } = await this.load();
    return settings.find((setting) => setting.name === name) ?? Promise.reject(this.mismatch(name));
  }

  mismatch(what: string): PixelwrightError {
    return unsupported(`the plugin ${this.#label} declares ${what} but has no code for it`);
  }

  get #label(): string {
    return this.manifest.package ?? this.manifest.name;
  }

  async #guard<Result>(load: () => Promise<Result>): Promise<Result> {
    try {
      return await load();
    } catch (cause) {
      throw new PixelwrightError("unsupported", `the plugin ${this.#label} failed to load: ${messageOf(cause)}`, {
        cause,
      });
    }
  }
}
