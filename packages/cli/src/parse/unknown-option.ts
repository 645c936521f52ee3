import { type Command, type Context, didYouMean, type Registry, shapeOf, usage } from "@pixelwright/core";
import { BUILT_IN_OPTIONS } from "./built-in-options.js";
import { spelled } from "./meanings.js";

export async function unknownOption(word: string, { settings: own = [] }: Command, context: Context): Promise<Error> {
  const declarations = ({ operations, settings }: Registry) => [...operations, ...settings];
  const declared = [...own, ...declarations(context.registry)].flatMap(({ options }) => options);
  const flags = [...declared, ...BUILT_IN_OPTIONS].map((option) => shapeOf(option).flag);
  const install = await context.installHint((catalogue) =>
    declarations(catalogue).find(({ options }) => spelled(options, word.toLowerCase())),
  );
  return usage(`unknown option ${word}${install || didYouMean(word, flags)}`);
}
