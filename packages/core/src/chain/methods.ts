// The types of the chained methods, which follow from the operations' declarations.
import type { Operation } from "../declare/operation.js";
import type { Inputs, ParameterSet } from "../declare/parameter.js";
import type { Plugin } from "../declare/plugin.js";
import type { Pipeline } from "./pipeline.js";

type Others<Set extends ParameterSet, Primary> = Partial<Omit<Inputs<Set>, Primary & string>>;

type Shorthand<Set extends ParameterSet, Primary> = Primary extends keyof Set
  ? Set[Primary]["input"] | (Extract<Set[Primary]["input"], object> & Others<Set, Primary>)
  : never;

type Arguments<Set extends ParameterSet, Primary> =
  Record<never, never> extends Inputs<Set>
    ? [first?: Inputs<Set> | Shorthand<Set, Primary>, others?: Others<Set, Primary>]
    : [first: Inputs<Set> | Shorthand<Set, Primary>, others?: Others<Set, Primary>];

/** What a host's chains give their results as. */
export interface Results {
  readonly bytes: Uint8Array;
  readonly stream: unknown;
}

export interface WebResults extends Results {
  readonly stream: ReadableStream<Uint8Array>;
}

/** A pipeline with a method for each operation. */
export type Chain<Operations, Host extends Results = WebResults> = Pipeline<Host> & {
  readonly [Name in keyof Operations]: Operations[Name] extends Operation<infer Set, infer Primary>
    ? (...values: Arguments<Set, Primary>) => Chain<Operations, Host>
    : never;
};

type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (whole: infer Whole) => void
  ? Whole
  : never;

/** The operations of a plugin, or of every plugin in a union. */
export type OperationsOf<Plugins> = Intersection<Plugins extends Plugin<infer Operations> ? Operations : never>;

/** The operations of plugins that are found at run time. A plugin adds its own by augmenting this interface. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface InstalledOperations {}
