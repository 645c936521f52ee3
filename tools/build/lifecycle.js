// The root's `setup` and `prepare` scripts. npm runs `prepare` when it installs this repository from a git URL.
import { run, setUp } from "./setup.js";

if (process.argv[2] !== "prepare") {
  setUp();
} else if (process.env.npm_config_user_agent?.startsWith("npm/")) {
  // pnpm runs `prepare` too, as a part of the very install that this starts.
  setUp();
  run("npx tsx tools/build/stage.ts lib");
}
