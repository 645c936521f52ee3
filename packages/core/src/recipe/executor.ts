import type { Engine } from "../engine.js";
import { describeImage, type ImageInfo } from "../image/description.js";
import { defineToken } from "../services/token.js";
import type { JobOptions } from "./context.js";
import { type Recipe, stepsOf } from "./recipe.js";

export interface Task extends Omit<JobOptions, "onWarning"> {
  readonly recipe: Recipe;
}

export interface Outcome {
  /** The list of images as the last step left it. */
  readonly images: readonly ImageInfo[];
  readonly warnings: readonly string[];
}

/** Decides where a recipe runs. */
export interface Executor {
  execute(task: Task, engine: Engine): Promise<Outcome>;
}

export async function executeHere({ recipe, ...options }: Task, engine: Engine): Promise<Outcome> {
  const warnings: string[] = [];
  const onWarning = (message: string): void => void warnings.push(message);
  const images = await engine.job((context) => context.run(stepsOf(recipe)), { ...options, onWarning });
  return { images: images.map(describeImage), warnings };
}

export const Executor = defineToken<Executor>("executor", () => ({ execute: executeHere }));
