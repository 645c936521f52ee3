import { defineOperation, param, usage } from "@pixelwright/core";
import { ProcessModules } from "@pixelwright/pixels";

/** A word between commas: in quotes, when it may hold commas itself, or bare. */
const WORD = /(?<=^|,)\s*(?:"([^"]*)"|'([^']*)'|([^,]*?))\s*(?=,|$)/g;

function wordsOf(list: string): string[] {
  if (list.trim() === "") return [];
  return Array.from(
    list.matchAll(WORD),
    ([, doubleQuoted, singleQuoted, bare]) => doubleQuoted ?? singleQuoted ?? bare,
  );
}

export const process = defineOperation({
  summary: "Hand the images to a process module.",
  parameters: { command: param.text().describe("The module's name and its arguments, as in name=a,b.") },
  primary: "command",
  option: "-process <command>",
  async applyToAll(images, { command }, context) {
    const [name, ...rest] = command.split("=");
    const module = await context.find(ProcessModules, name.trim());
    if (!module) {
      const names = context.registry.providersOf(ProcessModules).map((provider) => provider.name);
      throw usage(`-process: expected one of the modules ${names.join(", ")}, found ${JSON.stringify(name)}`);
    }
    return module(images, wordsOf(rest.join("=")), context);
  },
});
