import { type Command, didYouMean, Lists, usage } from "@pixelwright/core";

const OTHER_NAMES = new Map([
  ["colors", "color"],
  ["delegates", "delegate"],
  ["font", "type"],
  ["fonts", "type"],
  ["formats", "format"],
  ["modules", "module"],
  ["resources", "resource"],
]);

const list: Command = {
  usage: "<type>",
  async run([type, ...others], { context, print }) {
    const word = type?.kind === "file" && others.length === 0 ? type.name : "";
    const name = OTHER_NAMES.get(word.toLowerCase()) ?? word;
    const produce = await context.find(Lists, name);
    if (!produce) {
      const names = context.registry.providersOf(Lists).flatMap((provider) => provider.name ?? []);
      const install = await context.installHint((catalogue) => catalogue.provider(Lists, name));
      throw usage(
        `-list: expected one of ${names.sort().join(", ")}, found "${name}"${install || didYouMean(name, names)}`,
      );
    }
    await print(await produce(context));
    return 0;
  },
};

export default list;
