import { Commands, definePlugin, ImageNames, provide } from "@pixelwright/core";
import { convert } from "./commands/convert.js";
import { identify } from "./commands/identify.js";
import { readSteps } from "./file-names.js";

/** The command line's own commands and services, offered as any plugin would offer them. */
export const commandLinePlugin = definePlugin({
  name: "cli",
  priority: -1,
  stability: "primary",
  provides: [
    provide(ImageNames, () => readSteps),
    provide(Commands, () => convert, { name: "convert", summary: "Convert and edit images." }),
    provide(Commands, () => identify, { name: "identify", summary: "Describe images." }),
  ],
});
