import {
  type Argument,
  argumentsOf,
  type Command,
  type Context,
  type Setting,
  type Step,
  shapeOf,
  usage,
} from "@pixelwright/core";
import { exists } from "../names/syntax.js";
import { withIdioms } from "./idioms.js";
import { checked, type Meaning, meaningsOf, spelled } from "./meanings.js";
import { modernise } from "./old-spellings.js";
import { meaningOfPlus } from "./plus-forms.js";

/** The command's arguments or, when an option such as `-help` asks for it, the words of a command to run instead. */
export type ParseResult = { readonly parsed: readonly Argument[] } | { readonly instead: readonly string[] };

const isFlag = (word: string): boolean => /^(--?|\+)[a-z]/i.test(word);
const isHelp = (word = ""): boolean => /^--?help$/i.test(word);
const isFileName = (word: string): boolean => !isFlag(word) || exists(word);
const asFile = (name: string): Argument => ({ kind: "file", name });

export async function parseArguments(
  words: readonly string[],
  command: Command,
  context: Context,
): Promise<ParseResult> {
  const parsed: Argument[] = [];
  // Reversed, so that taking the next of many thousand names costs nothing.
  let rest = words.toReversed();
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    const flag = word.toLowerCase();
    const topic = helpTopic(word, rest.at(-1), command);
    if (topic) return { instead: ["help", ...topic] };
    const own = (await ownArgument(flag, rest, command.settings ?? [], context)) ?? variable(word, rest, command);
    const meanings = meaningsOf(flag, context.registry);
    if (own) {
      parsed.push(own);
    } else if (command.verbatim) {
      return { parsed: [...parsed, ...[word, ...rest.reverse()].map(asFile)] };
    } else if (meanings[0]?.command) {
      return { instead: [meanings[0].command, ...take(meanings[0], rest)] };
    } else if (meanings.length > 0) {
      parsed.push(await optionArgument(flag, meanings, rest, context));
    } else if (isFileName(word)) {
      parsed.push(asFile(word));
    } else {
      rest = await respell(word, rest, command, context);
    }
  }
  return { parsed: withIdioms(parsed) };
}

/** `-help`, `-help -resize` and `-resize -help` all ask for help. */
function helpTopic(word: string, next: string | undefined, { verbatim }: Command): string[] | undefined {
  if (isHelp(word)) return next === undefined ? [] : [next];
  return !verbatim && isFlag(word) && isHelp(next) ? [word] : undefined;
}

function take({ syntax }: { readonly syntax: string }, rest: string[]): string[] {
  const { flag, words: count } = shapeOf({ syntax });
  if (rest.length < count) throw usage(`${flag}: expected ${syntax.slice(flag.length + 1)}, found nothing`);
  return rest.splice(rest.length - count).reverse();
}

async function ownArgument(
  flag: string,
  rest: string[],
  own: readonly Setting[],
  context: Context,
): Promise<Argument | undefined> {
  const setting = own.find(({ options }) => spelled(options, flag));
  const option = setting && spelled(setting.options, flag);
  if (!option) return undefined;
  const { value } = argumentsOf(option, take(option, rest));
  return { kind: "own", name: setting.name, value: await checked(value, setting.value, flag, context) };
}

function variable(word: string, rest: string[], { reserved }: Command): Argument | undefined {
  if (!reserved || reserved.includes(word.toLowerCase()) || !/^-./.test(word)) return undefined;
  if (rest.length === 0) throw usage(`${word}: expected a value, found nothing`);
  return { kind: "own", name: word.slice(1), value: rest.pop() };
}

async function optionArgument(
  flag: string,
  meanings: readonly Meaning[],
  rest: string[],
  context: Context,
): Promise<Argument> {
  const words = take(meanings[0], rest);
  const steps: Step[] = [];
  for (const meaning of meanings) steps.push(...(await meaning.steps(words, context)));
  return { kind: "option", flag, steps, lasting: meanings.some(({ lasting }) => lasting) };
}

/** Puts an old spelling back among the words in today's form, or else fails with the nearest option. */
async function respell(word: string, rest: readonly string[], command: Command, context: Context): Promise<string[]> {
  const flags = meaningOfPlus(word.toLowerCase());
  if (flags?.length === 0) context.warn(`${word} has no effect`);
  if (flags) return [...rest, ...flags];
  const modern = modernise(word.toLowerCase(), rest.toReversed());
  if (modern) return modern.reverse();
  throw await (await import("./unknown-option.js")).unknownOption(word, command, context);
}
