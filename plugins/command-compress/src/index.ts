import { Commands, definePlugin, provide } from "@pixelwright/core";
import { compress } from "./compress.js";
import { decompress } from "./decompress.js";

export default definePlugin({
  name: "compress",
  summary: "Compress images with a scheme that a four-letter identifier selects.",
  provides: [
    provide(Commands, () => compress, { name: "compress", summary: "Compress an image with a scheme such as KMNS." }),
    provide(Commands, () => decompress, { name: "decompress", summary: "Turn a compressed file back into an image." }),
  ],
});
