import type { Coder } from "@pixelwright/core";
import { writeSheet } from "./sheet.js";

const coder: Coder = {
  write: async (images, sink, context, format) =>
    writeSheet(await context.operate("preview", images), sink, format, context),
};

export default coder;
