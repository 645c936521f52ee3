import { type Coder, type Format, STABILITIES, type Stability } from "../declare/format.js";
import { messageOf, PixelwrightError, unsupported, usage } from "../errors.js";
import type { Offer, Registry } from "../registry/registry.js";
import { LeastStability } from "../services/host.js";
import { didYouMean } from "../suggest.js";
import type { Context } from "./context.js";

type Direction = "read" | "write";

/** The provider of a format that `-define <format>:provider` names, or else the one of the highest priority. */
export async function chooseFormat(name: string, direction: Direction, context: Context): Promise<Offer<Format>> {
  const providers = await allowed(await installed(name, direction, context), context);
  const key = `${providers[0].name.toLowerCase()}:provider`;
  const wanted = context.settings[key];
  if (wanted === undefined) return firstThatLoads(providers, context);
  const names = providers.map(({ plugin }) => plugin.manifest.name);
  const chosen = providers[names.indexOf(String(wanted).toLowerCase())];
  if (!chosen) {
    throw usage(`-define ${key}: expected one of ${names.join(", ")} to ${direction} with, found "${wanted}"`);
  }
  return chosen;
}

async function installed(name: string, direction: Direction, context: Context): Promise<Offer<Format>[]> {
  const able = (registry: Registry): Offer<Format>[] =>
    registry.formatsNamed(name).filter((format) => format[direction]);
  const providers = able(context.registry);
  if (providers.length > 0) return providers;
  const known = context.registry.formatsNamed(name).length > 0;
  const others = known ? [] : context.registry.formats.map((format) => format.name);
  const wayOut = (await context.installHint((catalogue) => able(catalogue)[0])) || didYouMean(name, others);
  throw unsupported(`no installed plugin can ${direction} the format ${name.toUpperCase()}${wayOut}`);
}

/** Every file passes here, embedded ones too, before any of its coder's code is loaded. */
async function allowed(providers: readonly Offer<Format>[], context: Context): Promise<Offer<Format>[]> {
  const [{ name, plugin }] = providers;
  const { formats } = context.policy;
  const isListed = formats?.some((listed) => context.registry.formatsNamed(listed).some((one) => one.name === name));
  if (isListed === false) {
    throw new PixelwrightError("denied", `the format ${name} is not allowed; add it to policy.formats`);
  }
  const least = await context.use(LeastStability);
  const rank = (stability: Stability): number => STABILITIES.indexOf(stability);
  const stable = providers.filter((provider) => rank(provider.plugin.manifest.stability) >= rank(least));
  if (stable.length > 0) return stable;
  const found = `the ${name} coder is ${plugin.manifest.stability}, and only ${least} ones are allowed`;
  throw new PixelwrightError("denied", `${found}; lower MAGICK_CODER_STABILITY`);
}

/** A broken plugin must not take a format away from the others that provide it. */
async function firstThatLoads(providers: readonly Offer<Format>[], context: Context): Promise<Offer<Format>> {
  const [first, ...others] = providers;
  if (others.length === 0) return first;
  try {
    await first.plugin.coder(first.name);
    return first;
  } catch (error) {
    context.warn(`${messageOf(error)}; using ${others[0].plugin.manifest.name} for ${first.name}`);
    return firstThatLoads(others, context);
  }
}

export async function loadCoder<Method extends Direction>(
  format: Offer<Format>,
  method: Method,
): Promise<Required<Pick<Coder, Method>>> {
  const coder = await format.plugin.coder(format.name);
  if (!coder[method]) throw format.plugin.mismatch(`that it can ${method} ${format.name}`);
  return coder as Required<Pick<Coder, Method>>;
}
