import type { Image } from "../image/image.js";
import type { Context } from "../recipe/context.js";
import type { OptionDeclaration } from "./option.js";
import type { ParameterSet, Values } from "./parameter.js";

export type OperationResult = Image | readonly Image[] | Promise<Image | readonly Image[]>;

/** An operation has `apply`, which works on each image by itself, or `applyToAll`, which gets the whole list. */
export interface Operation<Set extends ParameterSet = ParameterSet, Primary extends string = string> {
  readonly summary: string;
  readonly parameters: Set;
  /** The parameter that a chained method takes without its name, as in `.method("720x588")`. */
  readonly primary?: Primary;
  /** Left out, the operation has no spelling on the command line. */
  readonly option?: OptionDeclaration;
  apply?(image: Image, values: Values<Set>, context: Context): OperationResult;
  applyToAll?(images: readonly Image[], values: Values<Set>, context: Context): OperationResult;
}

export type OperationSet = Readonly<Record<string, Operation>>;

export function defineOperation<Set extends ParameterSet, Primary extends keyof Set & string = never>(
  operation: Operation<Set, Primary>,
): Operation<Set, Primary> {
  return operation;
}
