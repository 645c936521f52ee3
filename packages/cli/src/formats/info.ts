import { type Coder, encodeUtf8, settings } from "@pixelwright/core";
import { expandEscapes, templateOf } from "../describe/escapes.js";
import { describeInLines } from "../describe/line.js";
import { format } from "../settings.js";
import { Stopwatch } from "../stopwatch.js";

const coder: Coder = {
  async write(images, sink, context) {
    const print = (text: string): Promise<void> => sink.write(encodeUtf8(text));
    const given = context.setting(format);
    if (given !== undefined) {
      const template = await templateOf(given, context);
      for (const index of images.keys()) await print(`${await expandEscapes(template, images, index, context)}\n`);
    } else if (context.setting(settings.verbose)) {
      const { describeVerbosely } = await import("../describe/verbose.js");
      for (const index of images.keys()) await print(await describeVerbosely(images, index, context));
    } else {
      await print(describeInLines(images, { times: new Stopwatch().read() }));
    }
  },
};

export default coder;
