import { definePlugin, type Magic } from "@pixelwright/core";

const brands = (...names: string[]): Magic[] => names.map((name) => ({ bytes: `ftyp${name}`, offset: 4 }));

const COMMON = { read: true, frames: "many", description: "HEIF Image Format" } as const;

export default definePlugin({
  name: "heic",
  formats: [
    { ...COMMON, name: "HEIC", mime: "image/heic", magic: brands("heic", "heix", "heim", "heis", "hevc", "hevx") },
    { ...COMMON, name: "HEIF", mime: "image/heif", magic: brands("mif1", "msf1") },
  ],
  load: () => import("./coder.js"),
});
