import { type Command, defineSetting, type Image, ownSetting, param, usage } from "@pixelwright/core";

const format = defineSetting({
  name: "format",
  summary: "Print this text for each image, with its % escapes replaced.",
  value: param.text().optional(),
});

function describe(image: Image, template: string): string {
  const { width, height, metadata } = image;
  const facts: Record<string, unknown> = { w: width, h: height, m: metadata.origin?.format, i: metadata.origin?.name };
  return template.replace(/%([whmi])/g, (_, letter) => String(facts[letter]));
}

export const identify: Command = {
  usage: "[options] <input>...",
  settings: [format],
  async run(parsed, { context, inputSteps, print }) {
    const images = await context.run(await inputSteps(parsed));
    if (images.length === 0) throw usage("identify needs an input");
    const template = ownSetting(parsed, format) ?? "%i %m %wx%h";
    await print(`${images.map((image) => describe(image, template)).join("")}\n`);
    return 0;
  },
};
