import { definePlugin, type Format } from "@pixelwright/core";
import * as settings from "./settings.js";
import { SIGNATURE } from "./signature.js";

const png = (name: string, description: string): Format => ({
  name,
  description,
  read: true,
  write: true,
  bySuffix: "never",
  mime: "image/png",
});

export default definePlugin({
  name: "png",
  stability: "primary",
  formats: [
    { ...png("PNG", "Portable Network Graphics"), magic: [{ bytes: SIGNATURE }] },
    { ...png("APNG", "Animated Portable Network Graphics"), frames: "many", mime: "image/apng" },
    png("PNG00", "PNG with the colour type and depth of the original"),
    png("PNG8", "8-bit indexed PNG with binary transparency"),
    png("PNG24", "Opaque 24-bit RGB PNG"),
    png("PNG32", "32-bit RGBA PNG"),
    png("PNG48", "Opaque 48-bit RGB PNG"),
    png("PNG64", "64-bit RGBA PNG"),
  ],
  settings: Object.values(settings),
  load: () => import("./coder.js"),
});
