// Any declared operation is an element, and its parameters are the attributes.
import {
  type Context,
  didYouMean,
  type Geometry,
  type Image,
  type Json,
  type OperationInfo,
  param,
  usage,
} from "@pixelwright/core";
import type { Attributes } from "./parse.js";
import type { Scope } from "./scope.js";
import { SPELLINGS, type Spelling } from "./spellings.js";
import { STATEMENTS } from "./statements.js";

type Values = Record<string, Json | undefined>;

const GEOMETRY_PARTS = ["width", "height", "x", "y"];

/** `autoOrient`, `auto-orient` and `autoorient` are one name. */
const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
const own = <Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;

/** `content` is the text between the tags, which stands for the operation's main parameter. */
export async function applyElement(
  element: string,
  attributes: Attributes,
  content: string | undefined,
  scope: Scope,
): Promise<void> {
  const spelling = own(SPELLINGS, plain(element)) ?? {};
  const operation = await findOperation(spelling.operation ?? element, scope.context);
  const { values, parts } = sortAttributes(element, attributes, operation, spelling);
  if (content !== undefined) {
    if (!operation.primary) throw usage(`expected no text inside <${element}>, found ${JSON.stringify(content)}`);
    values[operation.primary] = content;
  }
  for (const [name, { kind }] of Object.entries(operation.parameters)) {
    if (kind === "image" && values[name] !== undefined) values[name] = await scope.reference(String(values[name]));
  }
  // Unlike the operation, the element leaves a channel alone unless it is named.
  if (operation.name === "gamma" && !("gamma" in attributes)) Object.assign(values, { green: 1, blue: 1, ...values });

  const apply = (images: readonly Image[], given: Values): Promise<Image[]> =>
    scope.run([{ step: "operate", name: operation.name, arguments: given }], images);
  const target = geometryParameterOf(operation);
  if (!target || (Object.keys(parts).length === 0 && !spelling.geometry)) {
    scope.images = await apply(scope.current(), values);
    return;
  }
  const withGeometry = (image: Image): Values => {
    const base = target in values ? param.geometry().parse(values[target], target) : spelling.geometry?.(image);
    return { ...values, [target]: { ...spelling.implied, ...base, ...parts } };
  };
  // A default may depend on each image's size; without one, the list stays whole for operations that need it so.
  const batches = spelling.geometry ? scope.current().map((image) => [image]) : [scope.current()];
  const results: Image[][] = [];
  for (const batch of batches) results.push(await apply(batch, withGeometry(batch[0])));
  scope.images = results.flat();
}

async function findOperation(element: string, context: Context): Promise<OperationInfo> {
  const isWanted = ({ name }: OperationInfo): boolean => plain(name) === plain(element);
  const { operations } = context.registry;
  const operation = operations.find(isWanted);
  if (operation) return operation;
  const known = [...Object.keys(STATEMENTS), ...operations.map(({ name }) => name)];
  const install = await context.installHint((catalogue) => catalogue.operations.find(isWanted));
  throw usage(`there is no element <${element}>${install || didYouMean(element, known)}`);
}

const parameterOfKind = ({ parameters }: OperationInfo, kind: string): string | undefined =>
  Object.keys(parameters).find((name) => parameters[name].kind === kind);
const geometryParameterOf = (operation: OperationInfo): string | undefined => parameterOfKind(operation, "geometry");

/** Parts the attributes into the operation's arguments and the numbers of its geometry. */
function sortAttributes(
  element: string,
  attributes: Attributes,
  operation: OperationInfo,
  { renames, defaults }: Spelling,
): { values: Values; parts: Geometry } {
  const names = Object.keys(operation.parameters);
  const values: Values = { ...defaults };
  const parts: Record<string, number> = {};
  for (const [attribute, value] of Object.entries(attributes)) {
    const otherImage = attribute === "image" ? parameterOfKind(operation, "image") : undefined;
    const wanted = otherImage ?? own(renames, attribute) ?? attribute;
    const name = names.find((candidate) => plain(candidate) === plain(wanted));
    if (name) {
      values[name] = value;
    } else if (GEOMETRY_PARTS.includes(wanted) && geometryParameterOf(operation)) {
      parts[wanted] = param.number().parse(value, `<${element}> (${attribute})`);
    } else {
      const known = [...names, ...Object.keys(renames ?? {})];
      throw usage(`<${element}> has no attribute ${attribute}${didYouMean(attribute, known)}`);
    }
  }
  return { values, parts };
}
