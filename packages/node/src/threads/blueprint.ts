import { Catalogue, type Engine, Log, type Manifest, Progress } from "@pixelwright/core";
import type { Blueprint } from "./protocol.js";

/** What an engine and a context have in common. */
export type Owner = Pick<Engine, "registry" | "limits" | "policy" | "simd">;

/** Every worker's engine has these plugins of its own. */
const BUILT_IN = ["kernel", "node"];
const RELAYED_TOKENS = [Log.id, Progress.id, Catalogue.id];

function offersOnlyRelayed({ formats, operations, settings, provides }: Manifest): boolean {
  const offersOthers = formats.length + operations.length + settings.length > 0;
  return !offersOthers && provides.every(({ token }) => RELAYED_TOKENS.includes(token));
}

/** Undefined when a plugin or a service exists only as an object on this thread. */
export function blueprintOf({ registry, policy, simd }: Owner, environment: NodeJS.ProcessEnv): Blueprint | undefined {
  const objects = registry.plugins.filter(({ file, manifest }) => !file && !BUILT_IN.includes(manifest.name));
  if (!objects.every(({ manifest }) => offersOnlyRelayed(manifest))) return undefined;
  return {
    // A registry lists the later of two equals first, and the worker's must rank them the same.
    plugins: registry.plugins.flatMap(({ manifest, file }) => (file ? { manifest, file } : [])).reverse(),
    policy,
    simd,
    environment: environment === process.env ? undefined : { ...environment },
    relayed: objects.flatMap(({ manifest }) => manifest.provides.map(({ token }) => token)),
  };
}
