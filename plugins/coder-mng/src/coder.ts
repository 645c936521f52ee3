// Both formats are containers. The PNG and JPEG coders do the work on pixels.

import { type Coder, encodeLatin1 } from "@pixelwright/core";
import { withinExpansion } from "@pixelwright/pixels";
import { chunksOf, serialize, untilImageEnd } from "./chunks.js";
import { readJng, toJngChunks } from "./jng.js";
import { readMng } from "./read-mng.js";
import { SIGNATURES } from "./signatures.js";
import { writeMng } from "./write-mng.js";

/** A loop shows its images again, and an area that is cleared becomes a frame. */
const LOOPED_PIXELS_PER_BYTE = 32_768;

const coder: Coder = {
  async *read(source, context, format) {
    if (format === "MNG") {
      yield* withinExpansion(await readMng(source, context), source, context, LOOPED_PIXELS_PER_BYTE);
    } else {
      yield await readJng(await untilImageEnd(chunksOf(source, "JNG")), source.name, context);
    }
  },

  async write(images, sink, context, format) {
    await sink.write(encodeLatin1(format === "MNG" ? SIGNATURES.MNG : SIGNATURES.JNG));
    if (format === "MNG") await writeMng(images, sink, context);
    else await sink.write(serialize(await toJngChunks(images[0], context)));
  },
};

export default coder;
