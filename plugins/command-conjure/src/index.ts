import { Commands, definePlugin, provide } from "@pixelwright/core";

export default definePlugin({
  name: "conjure",
  summary: "Scripts in the Magick Scripting Language.",
  // A script must be asked for by its prefix, so that no upload is ever run for its content or its suffix.
  formats: [{ name: "MSL", description: "Magick Scripting Language", read: true, frames: "many", bySuffix: "never" }],
  load: () => import("./coder.js"),
  provides: [
    provide(Commands, async () => (await import("./command.js")).default, {
      name: "conjure",
      summary: "Run scripts in the Magick Scripting Language.",
    }),
  ],
});
