import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "sfw",
  // No real album has been at hand to try.
  stability: "unstable",
  formats: [
    { name: "SFW", description: "Seattle FilmWorks photograph", read: true, magic: [{ bytes: "SFW94" }] },
    { name: "PWP", description: "Seattle FilmWorks album", read: true, frames: "many", magic: [{ bytes: "SFW95" }] },
  ],
  load: () => import("./coder.js"),
});
