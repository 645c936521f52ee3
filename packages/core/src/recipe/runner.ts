import { isDefineKey } from "../declare/setting.js";
import { usage } from "../errors.js";
import type { Image } from "../image/image.js";
import type { Json } from "../json.js";
import { didYouMean } from "../suggest.js";
import type { Context } from "./context.js";
import type { Job } from "./job.js";
import { applyOperation } from "./operate.js";
import { read } from "./read.js";
import { checkStep, type Step } from "./recipe.js";
import { contextAfter } from "./setting-steps.js";
import { write } from "./write.js";

export async function runSteps(
  steps: readonly Step[],
  start: readonly Image[],
  outer: Context,
  job: Job,
): Promise<Image[]> {
  let images = [...start];
  let context = outer;
  for (const step of steps) {
    checkStep(step);
    await context.pause();
    switch (step.step) {
      case "set":
        context = await set(step.name, step.value, context);
        break;
      case "unset":
        context = contextAfter([step], context);
        break;
      case "read":
        images = images.concat(await read(step, context, job));
        break;
      case "group":
        images = images.concat(await context.run(step.steps));
        break;
      case "operate":
        images = await applyOperation(
          { name: step.name, values: step.arguments ?? {}, wrapped: true },
          images,
          context,
        );
        break;
      case "write":
        await write(step, images, context, job);
        break;
    }
  }
  return images;
}

async function set(name: string, value: Json, context: Context): Promise<Context> {
  const changed = context.with({ [name]: value });
  const declared = context.registry.setting(name);
  if (declared) {
    // Reading it now reports a bad value before any work is done.
    changed.setting(await declared.plugin.setting(name));
  } else if (!name.endsWith(":provider")) {
    const known = context.registry.settings.map((setting) => setting.name);
    const wayOut = (await context.installHint((catalogue) => catalogue.setting(name))) || didYouMean(name, known);
    if (!isDefineKey(name)) throw usage(`there is no setting called ${name}${wayOut}`);
    // Scripts pass keys for other programs' coders, so this is no reason to stop.
    context.warn(`-define ${name} has no effect, since no installed plugin reads it${wayOut}`);
  }
  return changed;
}
