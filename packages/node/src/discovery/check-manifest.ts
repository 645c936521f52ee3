// Every lookup walks every manifest, so one with a wrong shape would break all plugins. It is turned away here.
import { API_VERSION, type Manifest, STABILITIES } from "@pixelwright/core";

/** Gives undefined for a value that fits, and otherwise the path to the fault and what was expected there. */
type Check = (value: unknown) => string | undefined;

const expect =
  (expected: string, fits: (value: unknown) => boolean): Check =>
  (value) =>
    fits(value) ? undefined : `: expected ${expected}, found ${JSON.stringify(value) ?? "nothing"}`;

const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined ? undefined : check(value);

const text = expect("text", (value) => typeof value === "string");
const number = expect("a number", (value) => typeof value === "number");
const list = expect("a list", Array.isArray);
const object = expect("an object", (value) => typeof value === "object" && value !== null);
const formatName = expect("a name in upper case", (value) => typeof value === "string" && /^[^a-z]+$/.test(value));
const stability = expect(STABILITIES.join(" or "), (value) => STABILITIES.some((known) => known === value));

function listOf(check: Check): Check {
  return (value) => {
    if (!Array.isArray(value)) return list(value);
    const index = value.findIndex(check);
    return index < 0 ? undefined : `[${index}]${check(value[index])}`;
  };
}

function objectOf(fields: Readonly<Record<string, Check>>): Check {
  return (value) => {
    if (object(value)) return object(value);
    for (const name in fields) {
      const fault = fields[name]((value as Record<string, unknown>)[name]);
      if (fault) return `.${name}${fault}`;
    }
    return undefined;
  };
}

const magic: Check = objectOf({ bytes: text, offset: optional(number), and: optional((more) => magic(more)) });
const options = listOf(objectOf({ syntax: text }));

const manifest = objectOf({
  name: text,
  priority: number,
  stability,
  formats: listOf(
    objectOf({
      name: formatName,
      description: text,
      aliases: optional(listOf(formatName)),
      magic: optional(listOf(magic)),
    }),
  ),
  operations: listOf(objectOf({ name: text, summary: text, parameters: object, options })),
  settings: listOf(objectOf({ name: text, summary: text, value: object, options })),
  provides: listOf(objectOf({ token: text, name: optional(text) })),
});

export function checkApi(declared: { readonly api?: unknown } | null): void {
  if (declared?.api === API_VERSION) return;
  throw new Error(`expected version ${API_VERSION} of the plugin API, found ${declared?.api ?? "none"}`);
}

export function checkManifest(declared: object): Manifest {
  checkApi(declared);
  const fault = manifest(declared);
  if (fault) throw new Error(`manifest${fault}`);
  return declared as Manifest;
}
