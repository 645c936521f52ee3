import {
  type Argument,
  argumentsOf,
  type Context,
  didYouMean,
  type Option,
  type Registry,
  type Setting,
  type Step,
  shapeOf,
  toOptions,
  usage,
} from "@pixelwright/core";
import { RECIPE_OPTIONS } from "./options/recipe-options.js";

/** One thing that a flag does. A flag may be both a setting and an operation. */
interface Meaning {
  readonly syntax: string;
  steps(words: readonly string[]): Promise<Step[]>;
}

const isFlag = (word: string): boolean => /^[-+][a-z]/i.test(word);
const spelled = <Spelling extends { syntax: string }>(
  options: readonly Spelling[],
  flag: string,
): Spelling | undefined => options.find((option) => shapeOf(option).flag === flag);

export async function parseArguments(
  words: readonly string[],
  own: readonly Setting[],
  context: Context,
): Promise<Argument[]> {
  const parsed: Argument[] = [];
  const rest = [...words];
  const take = ({ syntax }: Pick<Option, "syntax">): string[] => {
    const { flag, words: count } = shapeOf({ syntax });
    if (rest.length < count) throw usage(`${flag}: expected ${syntax.slice(flag.length + 1)}, found nothing`);
    return rest.splice(0, count);
  };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const flag = word.toLowerCase();
    const setting = own.find(({ options }) => spelled(options, flag));
    const ownOption = setting && spelled(setting.options, flag);
    if (!isFlag(word)) {
      parsed.push({ kind: "file", name: word });
    } else if (ownOption) {
      parsed.push({ kind: "own", name: setting.name, value: argumentsOf(ownOption, take(ownOption)).value });
    } else {
      const meanings = meaningsOf(flag, context.registry);
      if (meanings.length === 0) throw await unknownOption(word, context);
      const values = take(meanings[0]);
      const steps = await Promise.all(meanings.map((meaning) => meaning.steps(values)));
      parsed.push({ kind: "option", flag, steps: steps.flat() });
    }
  }
  return parsed;
}

function meaningsOf(flag: string, registry: Registry): Meaning[] {
  const special = spelled(RECIPE_OPTIONS, flag);
  if (special) return [special];
  return [settingMeaning(flag, registry), operationMeaning(flag, registry)].filter((meaning) => meaning !== undefined);
}

function settingMeaning(flag: string, registry: Registry): Meaning | undefined {
  const offer = registry.settings.find(({ options }) => spelled(options, flag));
  const info = offer && spelled(offer.options, flag);
  if (!info) return undefined;
  const { name, plugin } = offer;
  const steps = async (words: readonly string[]): Promise<Step[]> => {
    const { value } = argumentsOf(spelled((await plugin.setting(name)).options, flag) ?? info, words);
    return [value === undefined ? { step: "unset", name } : { step: "set", name, value }];
  };
  return { syntax: info.syntax, steps };
}

function operationMeaning(flag: string, registry: Registry): Meaning | undefined {
  const offer = registry.operations.find(({ options }) => spelled(options, flag));
  const info = offer && spelled(offer.options, flag);
  if (!info) return undefined;
  const { name, plugin } = offer;
  const steps = async (words: readonly string[]): Promise<Step[]> => {
    const option = spelled(toOptions((await plugin.operation(name)).option), flag) ?? info;
    return [{ step: "operate", name, arguments: argumentsOf(option, words) }];
  };
  return { syntax: info.syntax, steps };
}

async function unknownOption(word: string, context: Context): Promise<Error> {
  const declarations = ({ operations, settings }: Registry) => [...operations, ...settings];
  const flags = [...RECIPE_OPTIONS, ...declarations(context.registry).flatMap(({ options }) => options)].map(
    (option) => shapeOf(option).flag,
  );
  const install = await context.installHint((catalogue) =>
    declarations(catalogue).find(({ options }) => spelled(options, word)),
  );
  return usage(`unknown option ${word}${install || didYouMean(word, flags)}`);
}
