/** Gives a factory the other services of its instance. */
export interface Services {
  /** The service of the highest priority, or the provider called `name`. It is made once for each instance. */
  use<Service>(token: Token<Service>, name?: string): Promise<Service>;
  /** Like `use`, but resolves to undefined when nothing provides it. */
  find<Service>(token: Token<Service>, name?: string): Promise<Service | undefined>;
}

export type Factory<Service> = (services: Services) => Service | Promise<Service>;

/** Names a capability. Tokens are compared by `id`, so two copies of a package agree on them. */
export interface Token<Service> {
  readonly id: string;
  /** Serves when nothing provides the capability. */
  readonly fallback?: Factory<Service> | undefined;
}

export interface ProviderInfo {
  readonly token: string;
  /** Tells apart the providers of a token that has many at once, as commands do. */
  readonly name?: string;
  readonly summary?: string;
}

export interface Provider extends ProviderInfo {
  readonly create: Factory<unknown>;
}

export function defineToken<Service>(id: string, fallback?: Factory<Service>): Token<Service> {
  return { id, fallback };
}

/** Offers a service. Put heavy code behind `import()` in `create`, which runs on first use. */
export function provide<Service>(
  token: Token<Service>,
  create: Factory<NoInfer<Service>>,
  details: Omit<ProviderInfo, "token"> = {},
): Provider {
  return { token: token.id, create, ...details };
}
