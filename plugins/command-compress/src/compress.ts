import { type Command, type Step, usage } from "@pixelwright/core";
import { namesOf, plainWords, schemesOf, withOptions } from "./schemes.js";

const USAGE = "[options] <input> <output> <identifier> [arguments]";

export const compress: Command = {
  usage: USAGE,
  async run(parsed, { context, inputSteps, outputSteps }) {
    const [input, output, identifier, ...values] = plainWords(parsed);
    if (identifier === undefined) throw usage(`compress needs ${USAGE}`);
    const schemes = schemesOf(context);
    const format = schemes.find(({ name }) => name === identifier.toUpperCase());
    if (!format?.scheme) {
      const wayOut = await context.installHint((catalogue) =>
        catalogue.formatsNamed(identifier).find(({ scheme }) => scheme),
      );
      throw usage(
        `expected the identifier of a scheme (${namesOf(schemes)}), found ${JSON.stringify(identifier)}${wayOut}`,
      );
    }
    const keys = format.scheme.arguments;
    if (values.length > keys.length) {
      throw usage(`${format.name}: expected no arguments but ${keys.join(" and ") || "none"}, found ${values.length}`);
    }
    const definitions = values.map((value, index): Step => ({ step: "set", name: keys[index], value }));
    const writes = await outputSteps(`${format.name}:${output}`);
    await context.run([...definitions, ...(await inputSteps(withOptions(input, parsed))), ...writes]);
    return 0;
  },
};
