// The tool for any operation, made from its declaration.
import type { OperationInfo, ParameterInfo, Step } from "@pixelwright/core";
import { toLabel } from "../dom.js";
import { store } from "../store.js";
import { formatArea } from "./area.js";
import type { Field, Values } from "./form.js";
import { operate, set, type Tool } from "./tool.js";

/** Where a declaration cannot know a good place to start: a first value, and the ends of a slider. */
export type Starts = Readonly<Record<string, readonly [initial: string, least?: number, most?: number]>>;

/** These get a seed, so that the copied command gives the same pixels. */
const RANDOM_OPERATIONS = ["addNoise", "randomThreshold", "spread"];
const PERCENT = 100;
const WIDEST_SLIDER = 1000;
/** How far a slider goes, in multiples of the default. */
const REACH_OF_UNBOUNDED = 4;
const REACH_OF_BOUNDED = 10;

/** The steps of an operation, within the region of interest if there is one. */
export function stepsFor(name: string, values: Values = {}): Step[] {
  return [
    ...(store.region ? [set("region", formatArea(store.region))] : []),
    ...(RANDOM_OPERATIONS.includes(name) ? [set("seed", String(store.state.document?.position ?? 0))] : []),
    operate(name, values),
  ];
}

function defaultText({ kind, default: value }: ParameterInfo): string | undefined {
  if (value === undefined || (typeof value === "object" && !Array.isArray(value))) return undefined;
  return kind === "level" && typeof value === "number" ? `${value * PERCENT}%` : String(value);
}

function rangeOf({ kind, min, max, default: value }: ParameterInfo): Field["range"] {
  if (kind === "level") return [0, PERCENT];
  if (kind !== "number" && kind !== "integer") return undefined;
  const usual = typeof value === "number" ? value : undefined;
  if (max === undefined) return usual && usual > 0 ? [min ?? 0, usual * REACH_OF_UNBOUNDED] : undefined;
  if (min === undefined || max - min > WIDEST_SLIDER) return undefined;
  // A declared maximum is a guard, and far beyond what is useful when the default is small.
  return [min, min >= 0 && usual !== undefined ? Math.min(max, Math.max(usual, min, 1) * REACH_OF_BOUNDED) : max];
}

export function fieldFor(name: string, info: ParameterInfo, start?: Starts[string]): Field {
  const [initial = defaultText(info), least, most] = start ?? [];
  return {
    name,
    label: toLabel(name),
    kind: info.kind,
    help: info.summary,
    initial: initial || undefined,
    placeholder: info.required ? info.expected : "Default",
    required: info.required,
    choices: info.choices,
    range: least === undefined || most === undefined ? rangeOf(info) : [least, most],
    unit: info.kind === "level" ? "%" : undefined,
  };
}

export function toolFor({ name, summary, parameters }: OperationInfo, title: string, starts: Starts = {}): Tool {
  const isGiven = ([key, value]: [string, string]): boolean => value !== "" && value !== defaultText(parameters[key]);
  return {
    title,
    hint: summary,
    previews: true,
    fields: Object.entries(parameters).map(([key, info]) => fieldFor(key, info, starts[key])),
    steps: (values) => stepsFor(name, Object.fromEntries(Object.entries(values).filter(isGiven))),
  };
}
