import jpeg from "@pixelwright/coder-jpeg";
import png from "@pixelwright/coder-png";
import { createPixelwright } from "@pixelwright/core";
import resize from "@pixelwright/filter-resize";

const { read } = createPixelwright([jpeg, png, resize]);

globalThis.shrink = async (bytes) => {
  const small = await read(new Blob([Uint8Array.from(bytes)]))
    .resize("64x48")
    .toBuffer("png");
  return Array.from(await read(small).toBuffer("jpeg", { quality: 95 }));
};
