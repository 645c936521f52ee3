import { Catalogue, type Provider, provide } from "@pixelwright/core";

/** Knows every first-party plugin, so that an error can name the package to install. */
export const catalogueProvider: Provider = provide(
  Catalogue,
  async () => (await import("./generated/catalogue.js")).catalogue,
);
