import { shapeOf } from "../declare/option.js";
import type { ParameterInfo } from "../declare/parameter.js";
import { usage } from "../errors.js";
import type { Image } from "../image/image.js";
import { type BytesLoader, type Input, kindOf, toLoader } from "../io/input.js";
import { isPlainObject, type Json } from "../json.js";
import { type Location, type Step, toRecipe } from "../recipe/recipe.js";
import type { OperationInfo } from "../registry/manifest.js";
import type { Registry } from "../registry/registry.js";

export type SettingValues = Readonly<Record<string, unknown>>;

/** Settings and `-define` keys by name, such as `{ quality: 80, samplingFactor: "1x1" }`. Null resets one. */
export interface Settings extends SettingValues {
  readonly signal?: AbortSignal | undefined;
  /** Hears of each fault that the job goes on in spite of, such as a damaged file that could still be read. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

export const DRAFT = Symbol.for("pixelwright.draft");

const SLOT_NAME_RADIX = 36;
const SCALAR_KINDS = ["number", "integer", "level", "boolean", "text", "choice"];

const isImage = (value: unknown): value is Image => typeof value === "object" && value !== null && "bands" in value;

/** Spreading the 60 of `resize(80, 60)`, or a callback, would drop it without a word. */
export function named<Values>(method: string, values: Values): Values {
  if (typeof values === "object") return values;
  throw usage(`${method}: expected an object of named values, found ${kindOf(values)}`);
}

/** A recipe being put together from a caller's values, with what cannot be JSON set aside in slots. */
export class Draft {
  readonly steps: Step[];
  readonly slots: Map<string, BytesLoader | readonly Image[]>;
  signal: AbortSignal | undefined;
  onWarning: ((message: string) => void) | undefined;
  readonly #registry: Registry;

  constructor(registry: Registry, earlier?: Draft) {
    this.#registry = registry;
    this.steps = [...(earlier?.steps ?? [])];
    this.slots = new Map(earlier?.slots);
    this.signal = earlier?.signal;
    this.onWarning = earlier?.onWarning;
  }

  locate(input: Input | Image | readonly Image[]): Location {
    if (typeof input === "string") return { path: input };
    // Chains can be nested in each other, so a counter would give two slots one name.
    const slot = `input-${Math.random().toString(SLOT_NAME_RADIX).slice(2)}`;
    const items: unknown[] = [input].flat();
    this.slots.set(slot, items.every(isImage) ? items : toLoader(input as Exclude<Input, string>));
    return { slot };
  }

  /** Returns the operations that share an option with these settings. A read or a write runs them, as a command does. */
  set({ signal, onWarning, ...settings }: Settings, format?: string): Step[] {
    this.signal = signal ?? this.signal;
    this.onWarning = onWarning ?? this.onWarning;
    const steps = this.#settingSteps(settings, format);
    this.steps.push(...steps);
    return steps.flatMap((step) => (step.step === "set" ? this.#twinOf(step.name, step.value) : []));
  }

  setForWriting(settings: Settings, format: string | undefined): void {
    const twins = this.set(settings, format);
    this.steps.push(...twins);
  }

  #twinOf(setting: string, value: Json): Step[] {
    const twin = this.#registry.operations.find(({ options }) =>
      options.some((option) => shapeOf(option).flag === `-${setting}`),
    );
    return twin?.primary ? [{ step: "operate", name: twin.name, arguments: { [twin.primary]: value } }] : [];
  }

  /** `samplingFactor` means `sampling-factor`, and a format's own keys need no prefix when `format` is known. */
  #settingSteps(settings: SettingValues, format = ""): Step[] {
    const prefix = this.#registry.formatsNamed(format)[0]?.name.toLowerCase();
    const given = Object.entries(settings).filter(([, value]) => value !== undefined);
    return given.map(([key, value]) => {
      const hyphenated = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      const spellings = [`${prefix}:${hyphenated}`, hyphenated, key.toLowerCase()];
      const setting = spellings.map((spelling) => this.#registry.setting(spelling)).find(Boolean);
      const name = setting?.name ?? (key === "provider" && prefix ? spellings[0] : hyphenated);
      return value === null
        ? { step: "unset", name }
        : { step: "set", name, value: this.#toJson(value, setting?.value) };
    });
  }

  operate(operation: OperationInfo, first: unknown, rest: SettingValues = {}): void {
    const values = Object.entries({ ...namedArguments(operation, first), ...named(operation.name, rest) })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, this.#toJson(value, operation.parameters[name])]);
    this.steps.push({ step: "operate", name: operation.name, arguments: Object.fromEntries(values) });
  }

  #toJson(value: unknown, parameter: ParameterInfo | undefined): Json {
    const isReference = parameter?.kind === "image" || parameter?.kind === "file";
    if (!isReference || isPlainObject(value)) return value as Json;
    if (parameter.kind === "file") return typeof value === "string" ? value : this.locate(value as Input);
    const chain = (value as { [DRAFT]?: Draft })[DRAFT];
    if (!chain) return toRecipe([{ step: "read", from: this.locate(value as Input) }]);
    for (const [slot, content] of chain.slots) this.slots.set(slot, content);
    return toRecipe(chain.steps);
  }
}

/** In an object, keys that name no parameter make up the primary one, so `{ width, filter }` needs no nesting. */
function namedArguments({ name, parameters, primary }: OperationInfo, first: unknown): SettingValues {
  if (first === undefined) return {};
  if (!isPlainObject(first)) {
    if (primary === undefined) throw usage(`${name}: expected an object of named arguments, found ${typeof first}`);
    return { [primary]: first };
  }
  const entries = Object.entries(first);
  const loose = entries.filter(([key]) => !Object.hasOwn(parameters, key));
  const takesObject = primary !== undefined && !SCALAR_KINDS.includes(parameters[primary].kind);
  if (loose.length === 0 || !takesObject || primary in first) return first;
  const declared = entries.filter(([key]) => Object.hasOwn(parameters, key));
  return { ...Object.fromEntries(declared), [primary]: Object.fromEntries(loose) };
}
