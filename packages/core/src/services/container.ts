import { unsupported } from "../errors.js";
import { Registry, type Search } from "../registry/registry.js";
import { Catalogue } from "./host.js";
import type { Factory, Services, Token } from "./token.js";
import { instanceCachingFactory, root } from "./tsyringe.js";

/** The services of one instance. Each is bound on first use, so that start-up costs nothing for each plugin. */
export class Container implements Services {
  readonly #container = root.createChildContainer();
  readonly #registry: Registry;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  async find<Service>(token: Token<Service>, name?: string): Promise<Service | undefined> {
    const key = name === undefined ? token.id : `${token.id} ${name.toLowerCase()}`;
    if (!this.#container.isRegistered(key)) {
      const factory = this.#factoryFor(token, name);
      if (!factory) return undefined;
      this.#container.register(key, { useFactory: instanceCachingFactory(() => Promise.resolve(factory(this))) });
    }
    return this.#container.resolve<Promise<Service>>(key);
  }

  async use<Service>(token: Token<Service>, name?: string): Promise<Service> {
    const service = await this.find(token, name);
    if (service !== undefined) return service;
    const wayOut = await this.installHint((catalogue) => catalogue.provider(token, name));
    throw unsupported(
      `nothing installed provides ${name === undefined ? token.id : `the ${token.id} ${name}`}${wayOut}`,
    );
  }

  /** "; install X" when `search` finds something among the plugins that could be installed, and otherwise "". */
  async installHint(search: Search): Promise<string> {
    const name = search(Registry.ofManifests(await this.use(Catalogue)))?.plugin.manifest.package;
    const installed = this.#registry.plugins.some(({ manifest }) => manifest.package === name);
    return name === undefined || installed ? "" : `; install ${name}`;
  }

  #factoryFor<Service>(token: Token<Service>, name: string | undefined): Factory<Service> | undefined {
    const offer = this.#registry.provider(token, name);
    if (!offer) return name === undefined ? token.fallback : undefined;
    return async (services) => {
      const { provides = [] } = await offer.plugin.load();
      const provider = provides.find((candidate) => candidate.token === token.id && candidate.name === offer.name);
      if (!provider) throw offer.plugin.mismatch(token.id);
      return provider.create(services) as Service;
    };
  }
}
