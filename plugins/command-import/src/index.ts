import { Commands, definePlugin, provide } from "@pixelwright/core";
import { display } from "./options.js";

export default definePlugin({
  name: "import",
  summary: "Screen capture from an X server.",
  formats: [{ name: "X", description: "Window of an X server, by id or name", read: "name" }],
  load: () => import("./coder.js"),
  settings: [display],
  provides: [
    provide(Commands, async () => (await import("./command.js")).importCommand, {
      name: "import",
      summary: "Capture a window, a rectangle or the whole screen of an X server.",
    }),
  ],
});
