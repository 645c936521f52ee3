import type { Image } from "../image/image.js";
import type { Context } from "../recipe/context.js";
import { type Option, type OptionDeclaration, toOptions } from "./option.js";
import { Parameter } from "./parameter.js";

export interface SettingDeclaration<Value, Input> {
  /** In lower case with hyphens. A name with a colon, such as `format:key`, is a `-define` key. */
  readonly name: string;
  readonly summary: string;
  /** Give it a default or make it optional, since a setting may always be absent. */
  readonly value: Parameter<Value, Input>;
  /** Replaces the usual `-name <value>` and `+name`. A spelling that gives no value resets the setting. */
  readonly option?: OptionDeclaration;
  /** While the setting has a value, this stands between the runner and each operation on a single image. */
  wrap?(
    image: Image,
    value: NonNullable<Value>,
    apply: (image: Image) => Promise<Image[]>,
    context: Context,
  ): Promise<Image[]>;
}

/** A value that stays in force for the steps after it. Read it with `context.setting`. */
export interface Setting<Value = unknown, Input = unknown> extends Omit<SettingDeclaration<Value, Input>, "option"> {
  readonly options: readonly Option[];
  /** An operation's parameter that takes the setting's value when the caller gives none. */
  readonly parameter: Parameter<Value, Input>;
}

export const isDefineKey = (name: string): boolean => name.includes(":");

export function defineSetting<Value, Input>(declaration: SettingDeclaration<Value, Input>): Setting<Value, Input> {
  const { option, ...rest } = declaration;
  const { name, summary, value } = rest;
  const parameter = new Parameter<Value, Input>({ ...value.info, summary, setting: name }, value.convert);
  return { ...rest, parameter, options: toOptions(option ?? usualOptions(name, value.info.kind)) };
}

function usualOptions(name: string, kind: string): OptionDeclaration {
  if (isDefineKey(name)) return [];
  if (kind !== "boolean") return [`-${name} <value>`, `+${name}`];
  return [
    { syntax: `-${name}`, fixed: { value: true } },
    { syntax: `+${name}`, fixed: { value: false } },
  ];
}
