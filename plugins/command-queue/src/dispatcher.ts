import type { Context, Dispatcher } from "@pixelwright/core";
import { openClient } from "./client.js";
import { address, runName, wait, window } from "./settings.js";

export async function dispatcher(context: Context): Promise<Dispatcher> {
  const client = await openClient(context.setting(address) ?? "", {
    run: context.setting(runName),
    waitSeconds: context.setting(wait),
    signal: context.signal,
    onWarning: (message) => context.warn(message),
  });
  let skipped = 0;
  let finished = false;
  context.defer(async () => {
    if (skipped > 0) {
      context.warn(`${skipped} files were done by an earlier run; to do them again, add -define queue:run=<new name>`);
    }
    await client.close({ finished });
  });
  return {
    concurrency: context.setting(window),
    async execute(recipe) {
      const outcome = await client.execute(recipe);
      if (outcome.wasDone) skipped++;
      return outcome;
    },
    succeeded() {
      finished = true;
    },
  };
}
