// GraphicsMagick's scope: operations before a run of files apply to those files alone, once they are read, and
// operations after the last file apply to all. Settings hold from where they stand.
import { type Argument, type Context, changesSettings, contextAfter, type Step } from "@pixelwright/core";
import { expandName, type Names, readSteps } from "../names/input.js";

type OptionArgument = Extract<Argument, { kind: "option" }>;

/** A run of files, and the options that reach them. */
export interface Group {
  readonly names: readonly string[];
  /** The settings that earlier groups left. */
  readonly inherited: readonly Step[];
  /** What is done to the files: the lasting operations of earlier groups, and then this group's own options. */
  readonly steps: readonly Step[];
}

export interface Scopes {
  readonly groups: readonly Group[];
  /** The settings that hold after the last file. */
  readonly settings: readonly Step[];
  /** The options after the last file. */
  readonly trailing: readonly OptionArgument[];
}

export const stepsOfOptions = (options: readonly OptionArgument[]): Step[] => options.flatMap(({ steps }) => steps);

export function scopesOf(parsed: readonly Argument[], { registry }: Context): Scopes {
  // A setting that wraps operations, as a region does, ends with the operations of its group unless it is lasting.
  const outlastingSteps = ({ steps, lasting }: OptionArgument): Step[] =>
    steps.filter((step) => "name" in step && changesSettings(step) && (lasting || !registry.setting(step.name)?.wraps));
  const groups: Group[] = [];
  let settings: Step[] = [];
  let lasting: OptionArgument[] = [];
  let options: OptionArgument[] = [];
  let names: string[] | undefined;
  for (const argument of parsed) {
    if (argument.kind === "option") {
      names = undefined;
      options.push(argument);
      lasting = lasting.filter(({ flag }) => flag.slice(1) !== argument.flag.slice(1));
    } else if (argument.kind === "file" && names) {
      names.push(argument.name);
    } else if (argument.kind === "file") {
      names = [argument.name];
      groups.push({ names, inherited: settings, steps: stepsOfOptions([...lasting, ...options]) });
      settings = [...settings, ...options.flatMap(outlastingSteps)];
      lasting = [...lasting, ...options.filter((option) => option.lasting)];
      options = [];
    }
  }
  return { groups, settings, trailing: options };
}

/** The steps that read `names` and apply a group's options to them, starting from no settings. */
export async function groupSteps({ names, inherited, steps }: Group, context: Context): Promise<Step[]> {
  const forReading = steps.filter(changesSettings);
  const reading = contextAfter([...inherited, ...forReading], context);
  const reads: Step[][] = [];
  for (const name of names) reads.push(await readSteps(name, reading));
  return [...inherited, { step: "group", steps: [...forReading, ...reads.flat()] }, ...steps];
}

export async function inputSteps(parsed: readonly Argument[], context: Context): Promise<Step[]> {
  const { groups, settings, trailing } = scopesOf(parsed, context);
  const steps: Step[] = [];
  for (const group of groups) steps.push({ step: "group", steps: await groupSteps(group, context) });
  return [...steps, ...settings, ...stepsOfOptions(trailing)];
}

/** A group for each file, which is made only when its turn comes. */
export interface SingleFiles {
  readonly count: number;
  readonly files: AsyncIterableIterator<Group>;
}

/** For commands that take their files one at a time. Patterns are matched, and lists checked, before any file is touched. */
export async function singleFiles(groups: readonly Group[], context: Context): Promise<SingleFiles> {
  const expansions: [Group, Names][] = [];
  for (const group of groups) for (const name of group.names) expansions.push([group, await expandName(name, context)]);
  async function* each(): AsyncGenerator<Group> {
    for (const [group, names] of expansions) for await (const name of names()) yield { ...group, names: [name] };
  }
  let count = 0;
  for await (const _ of each()) count++;
  return { count, files: each() };
}
