import {
  type Coder,
  type Command,
  Commands,
  definePlugin,
  Escapes,
  type Format,
  ImageNames,
  Lists,
  type Provider,
  provide,
} from "@pixelwright/core";
import { convert } from "./commands/convert.js";
import { identify } from "./commands/identify.js";
import { readSteps } from "./names/input.js";
import { display, format, scenes } from "./settings.js";

const FORMATS: readonly Format[] = [
  { name: "INFO", description: "A description of the image, as identify gives it", write: true, frames: "many" },
  { name: "MPR", description: "Images kept in memory under a name", read: "name", write: "name", frames: "many" },
  { name: "NULL", description: "A blank image, or no output", read: "name", write: "name", frames: "many" },
];

const CODERS: Readonly<Record<string, () => Promise<{ default: Coder }>>> = {
  INFO: () => import("./formats/info.js"),
  MPR: () => import("./formats/mpr.js"),
  NULL: () => import("./formats/null.js"),
};

const command = (name: string, summary: string, load: () => Promise<{ default: Command }>): Provider =>
  provide(Commands, async () => (await load()).default, { name, summary });

const list = (name: keyof typeof import("./lists.js"), summary: string): Provider =>
  provide(Lists, async () => (await import("./lists.js"))[name], { name, summary });

/** The command line's own commands and services, offered as any plugin would offer them. */
export default definePlugin({
  name: "cli",
  summary: "The command line.",
  priority: -1,
  stability: "primary",
  formats: FORMATS,
  load: (name) => CODERS[name](),
  settings: [display, format, scenes],
  provides: [
    provide(ImageNames, () => readSteps),
    provide(Escapes, async () => (await import("./describe/escapes.js")).expandEscapes),
    command("batch", "Run many commands in one process.", () => import("./commands/batch.js")),
    command("benchmark", "Run a command many times, and report its speed.", () => import("./commands/benchmark.js")),
    command("completion", "Print a completion script for bash, zsh or fish.", () => import("./commands/completion.js")),
    command("convert", "Convert and edit images.", async () => ({ default: convert })),
    command("help", "Explain a command, an option or a format.", () => import("./commands/help.js")),
    command("identify", "Describe images.", async () => ({ default: identify })),
    command("list", "List formats, colours, plugins or limits.", () => import("./commands/list.js")),
    command("mogrify", "Edit many files in place, on all cores.", () => import("./commands/mogrify.js")),
    command("time", "Run a command, and report how long it took.", () => import("./commands/time.js")),
    command("version", "Print the release and its features.", () => import("./commands/version.js")),
    list("color", "The names of colours."),
    list("format", "The formats that can be read and written."),
    list("magic", "The bytes by which formats are recognised."),
    list("module", "The plugin behind each format and operation."),
    list("modulemap", "The plugin behind each format, as XML."),
    list("resource", "The limits in force."),
  ],
});
