// The command's first module. It is CommonJS, because starting Node's ES module loader and compiling our code anew
// would take longer than all the rest of a short command.
import { path, url } from "./builtins.js";
import { CodeCache } from "./launch/code-cache.js";
import { Loader } from "./launch/loader.js";
import type { MainOptions, main } from "./main.js";

const FREQUENT_COMMANDS = ["identify", "convert"];

/** Runs this process's command line with the plugins that the module at the path `from` can see. */
export function launch(from: string, options?: MainOptions): Promise<void> {
  const [, , command] = process.argv;
  const loader = new Loader(new CodeCache(FREQUENT_COMMANDS.includes(command) ? command : "other"));
  const cli = loader.load(`${__dirname}${path.sep}index.js`) as { main: typeof main };
  return cli.main(url.pathToFileURL(from).href, options);
}
