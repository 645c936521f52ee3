import { defineSteps, type Step } from "@pixelwright/core";

/** An option that is about the recipe itself, and so is neither a setting nor an operation. */
export interface RecipeOption {
  readonly syntax: string;
  readonly summary: string;
  steps(words: readonly string[]): Promise<Step[]>;
}

export const RECIPE_OPTIONS: readonly RecipeOption[] = [
  {
    syntax: "-define <key>=<value>",
    summary: "Give a coder an option of its own.",
    steps: async ([text]) => defineSteps(text),
  },
  {
    syntax: "+define <key>",
    summary: "Remove a definition, or with * all of them.",
    steps: async ([keys]) => keys.split(",").map((key) => ({ step: "unset", name: key.trim().toLowerCase() })),
  },
];
