// Plain JavaScript has no compiler to catch these, and a misspelt restriction must not be lifted in silence.
import { didYouMean, isPlainObject, type Policy, usage } from "@pixelwright/core";

const SWITCHES = ["urls", "pipes", "delegates", "documentFiles"] satisfies (keyof Policy)[];
const INSTANCE_KEYS = ["limits", "policy", "plugins", "services", "simd"];
const RUN_KEYS = ["stdin", "environment", "policy", "simd", "signal"];

const isListOfText = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

function checkKeys(name: string, given: unknown, known: readonly string[]): asserts given is Record<string, unknown> {
  if (!isPlainObject(given)) throw usage(`${name}: expected an object, found ${typeof given}`);
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray === undefined) return;
  throw usage(`${name}: expected a key among ${known.join(", ")}, found ${stray}${didYouMean(stray, known)}`);
}

function checkPolicy(policy: unknown = {}): void {
  checkKeys("policy", policy, [...SWITCHES, "formats"]);
  for (const name of SWITCHES) {
    const { [name]: value = false } = policy;
    if (typeof value !== "boolean") {
      throw usage(`policy.${name}: expected true or false, found ${JSON.stringify(value)}`);
    }
  }
  const { formats = [] } = policy;
  if (!isListOfText(formats)) throw usage(`policy.formats: expected a list of names, found ${JSON.stringify(formats)}`);
}

export function checkInstanceOptions(options: unknown): void {
  checkKeys("configure", options, INSTANCE_KEYS);
  checkPolicy(options.policy);
  const { plugins = [] } = options;
  if (!Array.isArray(plugins) || !plugins.every((plugin) => plugin?.api ?? plugin?.manifest)) {
    throw usage("plugins: expected a list of plugins, each the default export of its package");
  }
}

export function checkRunArguments(words: unknown, options: unknown): void {
  if (!isListOfText(words)) {
    throw usage(`run: expected a list of strings, such as ["identify", "a.png"], found ${JSON.stringify(words)}`);
  }
  checkKeys("run", options, RUN_KEYS);
  checkPolicy(options.policy);
}
