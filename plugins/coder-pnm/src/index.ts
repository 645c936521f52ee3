import { definePlugin, type Format, type Magic } from "@pixelwright/core";

const SEPARATORS = [..." \t\r\n#"];
const both = { read: true, write: true, frames: "many" } as const satisfies Partial<Format>;

const magicOf = (...signatures: string[]): Magic[] =>
  signatures.flatMap((signature) => SEPARATORS.map((separator) => ({ bytes: signature + separator })));

export default definePlugin({
  name: "pnm",
  stability: "primary",
  formats: [
    {
      name: "PBM",
      description: "Portable bitmap",
      ...both,
      magic: magicOf("P1", "P4"),
      mime: "image/x-portable-bitmap",
    },
    {
      name: "PGM",
      description: "Portable graymap",
      ...both,
      magic: magicOf("P2", "P5"),
      mime: "image/x-portable-graymap",
    },
    {
      name: "PPM",
      description: "Portable pixmap",
      ...both,
      magic: magicOf("P3", "P6"),
      mime: "image/x-portable-pixmap",
    },
    { name: "PNM", description: "Portable anymap", ...both, bySuffix: "never", mime: "image/x-portable-anymap" },
    {
      name: "PAM",
      description: "Portable arbitrary map",
      ...both,
      magic: magicOf("P7"),
      mime: "image/x-portable-arbitrarymap",
    },
    { name: "P7", description: "XV thumbnail", ...both, magic: [{ bytes: "P7 332" }] },
  ],
  load: () => import("./coder.js"),
});
