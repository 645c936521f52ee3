// Both formats are containers. The PNG and JPEG coders do the work on pixels.
import { type Coder, encodeLatin1 } from "@pixelwright/core";
import { chunksOf, serialize, untilImageEnd } from "./chunks.js";
import { readJng, toJngChunks } from "./jng.js";
import { readMng } from "./read-mng.js";
import { SIGNATURES } from "./signatures.js";
import { writeMng } from "./write-mng.js";

const coder: Coder = {
  async *read(source, context, format) {
    if (format === "MNG") yield* await readMng(source, context);
    else yield await readJng(await untilImageEnd(chunksOf(source, "JNG")), source.name, context);
  },

  async write(images, sink, context, format) {
    await sink.write(encodeLatin1(format === "MNG" ? SIGNATURES.MNG : SIGNATURES.JNG));
    if (format === "MNG") await writeMng(images, sink, context);
    else await sink.write(serialize(await toJngChunks(images[0], context)));
  },
};

export default coder;
