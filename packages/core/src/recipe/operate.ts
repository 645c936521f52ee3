import type { Operation, OperationResult } from "../declare/operation.js";
import { shapeOf } from "../declare/option.js";
import type { ParameterSet, Values } from "../declare/parameter.js";
import { unsupported, usage } from "../errors.js";
import type { Image } from "../image/image.js";
import type { JsonObject } from "../json.js";
import type { Registry } from "../registry/registry.js";
import { didYouMean } from "../suggest.js";
import type { Context } from "./context.js";
import { supervise } from "./supervise.js";

interface Call {
  readonly name: string;
  readonly values: JsonObject;
  /** Whether settings that wrap operations take part. They do not when one operation calls another. */
  readonly wrapped: boolean;
}

type Apply = (image: Image) => Promise<Image[]>;

export async function applyOperation(call: Call, images: readonly Image[], context: Context): Promise<Image[]> {
  const offer = context.registry.operation(call.name);
  if (!offer) throw await unknownOperation(call.name, context);
  const operation = await offer.plugin.operation(call.name);
  const label = offer.options.length > 0 ? shapeOf(offer.options[0]).flag : call.name;
  const values = parseValues(operation, call.values, label, context);
  if (images.length === 0) throw usage(`${label}: there is no image to work on`);

  // An image that comes back with the bands that it went in with is supervised already.
  const inputs = new Set(images.map((image) => image.bands));
  const isNew = ({ bands }: Image): boolean => !inputs.has(bands);
  const checked = async (result: OperationResult): Promise<Image[]> =>
    [await result].flat().map((image) => (isNew(image) ? supervise(image, { task: call.name }, context) : image));
  if (operation.applyToAll) {
    const all = await checked(operation.applyToAll(images, values, context));
    const passedOver = call.wrapped && all.some(isNew) ? wrappingSettings(context) : [];
    for (const { name } of passedOver) context.warn(`-${name} does not confine ${label}, which works on whole images`);
    return all;
  }

  const unwrapped: Apply = (image) => {
    // A wrapping setting may hand over an image of its own, and must be able to tell that it came back untouched.
    inputs.add(image.bands);
    return checked(operation.apply?.(image, values, context) ?? Promise.reject(offer.plugin.mismatch(call.name)));
  };
  const apply = call.wrapped ? await wrapInSettings(unwrapped, context) : unwrapped;
  const results: Image[][] = [];
  for (const image of images) results.push(await apply(image));
  return results.flat();
}

function parseValues(
  { parameters }: Operation,
  given: JsonObject,
  label: string,
  context: Context,
): Values<ParameterSet> {
  const names = Object.keys(parameters);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray !== undefined) throw usage(`${label} has no parameter called ${stray}${didYouMean(stray, names)}`);
  const values = Object.entries(parameters).map(([name, parameter]) => {
    const { setting } = parameter.info;
    const input = given[name] ?? (setting === undefined ? undefined : context.settings[setting]);
    return [name, parameter.parse(input, names.length > 1 ? `${label} (${name})` : label)];
  });
  return Object.fromEntries(values);
}

const wrappingSettings = ({ registry, settings }: Context): Registry["settings"] =>
  registry.settings.filter(({ name, wraps }) => wraps && settings[name] !== undefined && settings[name] !== false);

async function wrapInSettings(innermost: Apply, context: Context): Promise<Apply> {
  let apply = innermost;
  for (const { name, plugin } of wrappingSettings(context)) {
    const setting = await plugin.setting(name);
    const value = context.setting(setting);
    const inner = apply;
    if (value) apply = (image) => setting.wrap?.(image, value, inner, context) ?? inner(image);
  }
  return apply;
}

async function unknownOperation(name: string, context: Context): Promise<Error> {
  const known = context.registry.operations.map((operation) => operation.name);
  const wayOut = (await context.installHint((catalogue) => catalogue.operation(name))) || didYouMean(name, known);
  return unsupported(`no installed plugin has the operation ${name}${wayOut}`);
}
