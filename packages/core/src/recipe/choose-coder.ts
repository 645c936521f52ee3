import type { Coder, Format } from "../declare/format.js";
import { unsupported, usage } from "../errors.js";
import type { Offer, Registry } from "../registry/registry.js";
import { didYouMean } from "../suggest.js";
import type { Context } from "./context.js";

type Direction = "read" | "write";

/** The provider of a format that `-define <format>:provider` names, or else the one of the highest priority. */
export async function chooseFormat(name: string, direction: Direction, context: Context): Promise<Offer<Format>> {
  const able = (registry: Registry): Offer<Format>[] =>
    registry.formatsNamed(name).filter((format) => format[direction]);
  const providers = able(context.registry);
  if (providers.length === 0) {
    const known = context.registry.formatsNamed(name).length > 0;
    const others = known ? [] : context.registry.formats.map((format) => format.name);
    const wayOut = (await context.installHint((catalogue) => able(catalogue)[0])) || didYouMean(name, others);
    throw unsupported(`no installed plugin can ${direction} the format ${name.toUpperCase()}${wayOut}`);
  }
  const key = `${providers[0].name.toLowerCase()}:provider`;
  const wanted = context.settings[key];
  if (wanted === undefined) return providers[0];
  const names = providers.map(({ plugin }) => plugin.manifest.name);
  const chosen = providers[names.indexOf(String(wanted).toLowerCase())];
  if (!chosen)
    throw usage(`-define ${key}: expected one of ${names.join(", ")} to ${direction} with, found "${wanted}"`);
  return chosen;
}

export async function loadCoder<Method extends Direction>(
  format: Offer<Format>,
  method: Method,
): Promise<Required<Pick<Coder, Method>>> {
  const coder = await format.plugin.coder(format.name);
  if (!coder[method]) throw format.plugin.mismatch(`that it can ${method} ${format.name}`);
  return coder as Required<Pick<Coder, Method>>;
}
