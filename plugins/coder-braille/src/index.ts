import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "braille",
  formats: [
    { name: "BRF", description: "Braille of six dots, as ASCII", write: true },
    { name: "ISOBRL", description: "Braille of eight dots, a byte for each cell (ISO/TR 11548-1)", write: true },
    { name: "ISOBRL6", description: "Braille of six dots, a byte for each cell (ISO/TR 11548-1)", write: true },
    { name: "UBRL", description: "Braille of eight dots, as Unicode", write: true },
    { name: "UBRL6", description: "Braille of six dots, as Unicode", write: true },
  ],
  load: () => import("./coder.js"),
});
