// Plugins just big enough to exercise the kernel.
import {
  createPixelwright,
  decodeLatin1,
  defineOperation,
  definePlugin,
  defineSetting,
  encodeLatin1,
  Image,
  param,
  settings,
} from "../dist/index.js";

export const GRAY = { model: "gray", sample: "u8", alpha: false };
export const bytes = encodeLatin1;

export const imageOf = (text) =>
  new Image({ width: 1, height: text.length, layout: GRAY, bands: () => Array.from(text, bytes) });

async function textOf(image) {
  let text = "";
  for await (const band of image.bands()) text += decodeLatin1(band);
  return text;
}

export const ending = defineSetting({ name: "toy:ending", summary: "Ends a file.", value: param.text().default("") });

/** "TOY" and then frames parted by commas. Each letter is a row of one pixel. */
export const toyCoder = {
  async *read(source) {
    yield* decodeLatin1(await source.all())
      .slice("TOY".length)
      .split(",")
      .map(imageOf);
  },
  async write(images, sink, context) {
    await sink.write(bytes("TOY"));
    for (const [index, image] of images.entries()) {
      if (index > 0) await sink.write(bytes(","));
      for await (const band of image.bands()) await sink.write(band);
    }
    await sink.write(bytes(context.setting(ending)));
  },
};

export function formatPlugin(name, format, coder = toyCoder, more = {}) {
  const formats = [{ description: name, read: true, write: true, frames: "many", ...format }];
  return definePlugin({ name, formats, load: async () => ({ default: coder }), ...more });
}

export const TOY = { name: "TOY", aliases: ["PLAYTHING"], magic: [{ bytes: "TOY" }] };

const operations = {
  repeat: defineOperation({
    summary: "Repeat the rows.",
    parameters: { times: param.integer({ min: 1 }), quality: settings.quality.parameter },
    primary: "times",
    option: "-repeat <times>",
    apply: async (image, { times, quality }) => imageOf((await textOf(image)).repeat(times) + (quality ?? "")),
  }),
  join: defineOperation({
    summary: "Add another image's rows.",
    parameters: { other: param.image() },
    primary: "other",
    apply: async (image, { other }, context) =>
      imageOf((await textOf(image)) + (await textOf((await context.open(other))[0]))),
  }),
};

export const toy = formatPlugin("toy", TOY, toyCoder, { operations, settings: [ending] });

export const library = (plugins = [], options = {}) => createPixelwright([toy, ...plugins], options);

export const written = async (chain, options) => decodeLatin1(await chain.toBuffer("toy", options));
