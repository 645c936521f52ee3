import { usage } from "../errors.js";
import type { Json } from "../json.js";

/** What help, menus and reference pages know about a parameter. */
export interface ParameterInfo {
  /** `number`, `choice`, `geometry` and so on: which control suits it. */
  readonly kind: string;
  /** Completes the sentence "expected ...". */
  readonly expected: string;
  readonly required: boolean;
  readonly summary?: string;
  readonly default?: Json;
  /** The setting that supplies the value when the caller gives none. */
  readonly setting?: string;
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
}

/** Turns command-line text or a typed value into a `Value`, and anything else into undefined. */
export type Converter<Value> = (input: unknown) => Value | undefined;

const LONGEST_QUOTE = 80;

/** A typed argument. Callers give an `Input`, and the code that uses it gets a `Value`. */
export class Parameter<Value, Input = Value> {
  readonly info: ParameterInfo;
  readonly convert: Converter<Value>;
  /** For the type checker only. */
  declare readonly input: Input;

  constructor(info: Omit<ParameterInfo, "required"> & { required?: boolean }, convert: Converter<Value>) {
    this.info = { required: true, ...info };
    this.convert = convert;
  }

  describe(summary: string): Parameter<Value, Input> {
    return new Parameter({ ...this.info, summary }, this.convert);
  }

  default(input: Input): Parameter<Value, Input | undefined> {
    return new Parameter({ ...this.info, required: false, default: input as Json }, this.convert);
  }

  optional(): Parameter<Value | undefined, Input | undefined> {
    return new Parameter({ ...this.info, required: false }, this.convert);
  }

  /** Throws a `usage` error that starts with `label` when the input does not fit. */
  parse(input: unknown, label: string): Value {
    const given = input ?? this.info.default;
    if (given === undefined && !this.info.required) return undefined as Value;
    const value = given === undefined ? undefined : this.convert(given);
    if (value === undefined) throw usage(`${label}: expected ${this.info.expected}, found ${quote(given)}`);
    return value;
  }
}

export type AnyParameter = Parameter<unknown, unknown>;
export type ParameterSet = Readonly<Record<string, AnyParameter>>;

/** What an operation's code receives. */
export type Values<Set extends ParameterSet> = { readonly [Name in keyof Set]: ReturnType<Set[Name]["parse"]> };

type RequiredNames<Set extends ParameterSet> = {
  [Name in keyof Set]: undefined extends Set[Name]["input"] ? never : Name;
}[keyof Set];

/** What an operation's caller passes. */
export type Inputs<Set extends ParameterSet> = { readonly [Name in RequiredNames<Set>]: Set[Name]["input"] } & {
  readonly [Name in keyof Set]?: Set[Name]["input"];
};

function quote(input: unknown): string {
  if (input === undefined) return "nothing";
  const text = typeof input === "object" || typeof input === "string" ? JSON.stringify(input) : String(input);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
}
