import { type Context, type Dispatcher, Dispatchers, Executor, type Recipe } from "@pixelwright/core";
import { describeLimits } from "@pixelwright/node";
import { sessionOf } from "../session.js";

/** Compressed files, URLs, pipes, mpr: and the standard streams exist on this thread only. A false match costs only time. */
const NEEDS_THIS_THREAD = /\.(gz|bz2|Z)\b|:\/\/|"\||\bmpr\b|"slot"/i;
/** One recipe waits behind each that runs, so that no thread idles between two files. */
const RECIPES_PER_THREAD = 2;

/** The plugin's dispatcher that a setting asks for, or else one that spreads `count` recipes over this machine's cores. */
export async function chooseDispatcher(count: number, context: Context): Promise<Dispatcher> {
  const chosen = context.registry
    .providersOf(Dispatchers)
    .find(({ name = "" }) => context.settings[name] !== undefined);
  if (chosen) return (await context.use(Dispatchers, chosen.name))(context);

  const { engine } = sessionOf(context);
  const threads = describeLimits(context.limits.values).find(({ name }) => name === "threads")?.value ?? 1;
  const isParallel = count > 1 && threads > 1;
  const here = async ({ steps }: Recipe): Promise<{ warnings: string[] }> => {
    const warnings: string[] = [];
    await context.job((job) => job.run(steps), { onWarning: (message) => warnings.push(message) });
    return { warnings };
  };
  return {
    concurrency: isParallel ? threads * RECIPES_PER_THREAD : 1,
    async execute(recipe) {
      if (!isParallel || NEEDS_THIS_THREAD.test(JSON.stringify(recipe))) return here(recipe);
      return (await context.use(Executor)).execute({ recipe, signal: context.signal }, engine);
    },
  };
}
