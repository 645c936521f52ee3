// The reverse of reading an option: from values to the words that give them.
import {
  argumentsOf,
  isPlainObject,
  type Json,
  type JsonObject,
  type Option,
  type ParameterInfo,
  type ParameterSet,
} from "@pixelwright/core";

const PERCENT = 100;
const SIGNIFICANT_DIGITS = 12;

/**
 * The flag and words of the first option that gives exactly these values, or undefined. Each attempt is read back,
 * since an option may have a parser of its own that its template only hints at.
 */
export function spell(options: readonly Option[], parameters: ParameterSet, values: JsonObject): string[] | undefined {
  const wanted = meaningOf(parameters, values);
  for (const option of options) {
    for (const asPercent of [false, true]) {
      const [flag, ...templates] = option.syntax.split(" ");
      const textOf = (name: string): string => toText(values[name], parameters[name]?.info, asPercent);
      const words = templates.map((template) => fill(template, textOf));
      try {
        if (meaningOf(parameters, argumentsOf(option, words)) === wanted) return [flag, ...words];
      } catch {
        // This option does not take these values; the next may.
      }
    }
  }
  return undefined;
}

function meaningOf(parameters: ParameterSet, values: JsonObject): string {
  const parsed = Object.entries(parameters).map(([name, parameter]) => parameter.parse(values[name], name));
  return JSON.stringify(parsed, (_, value) => {
    if (isPlainObject(value)) {
      return Object.entries(value)
        .filter(([, field]) => field !== false)
        .sort();
    }
    return typeof value === "number" ? rounded(value) : value;
  });
}

const rounded = (value: number): number => Number(value.toPrecision(SIGNIFICANT_DIGITS));
const signed = (text: string): string => (/^[+-]/.test(text) ? text : `+${text}`);

function fill(template: string, textOf: (name: string) => string): string {
  const fields = [...template.matchAll(/([^<>]*)<(\w+)>/g)].map(([, lead, name]) => ({ lead, text: textOf(name) }));
  const given = fields.slice(0, fields.findLastIndex(({ text }) => text !== "") + 1);
  return given.map(({ lead, text }) => (lead === "+" ? signed(text) : lead + text)).join("");
}

function toText(given: Json | undefined, info: ParameterInfo | undefined, asPercent: boolean): string {
  const value = given ?? info?.default ?? "";
  if (Array.isArray(value)) return value.join(",");
  if (isPlainObject(value)) return `${value.width}x${value.height}${signed(`${value.x}`)}${signed(`${value.y}`)}`;
  const isFraction = info?.kind === "level" ? typeof value === "number" : asPercent && info?.max === 1;
  return isFraction ? `${rounded(Number(value) * PERCENT)}%` : String(value);
}
