// What a client queues. Tickets wait in Redis across upgrades, so their form has a version.
import { createHash } from "node:crypto";
import { type Recipe, type Step, toRecipe } from "@pixelwright/core";
import { SETTINGS } from "./settings.js";

export const QUEUE_NAME = "pixelwright";
export const TICKET_VERSION = 1;

export interface Ticket {
  readonly version: number;
  /** The run that the ticket belongs to, and its own name there. Both follow from the command, and so repeat with it. */
  readonly run: string;
  readonly id: string;
  /** What the recipe's relative paths start from. */
  readonly folder: string;
  readonly recipe: Recipe;
}

const ID_DIGITS = 32;
/** Two recipes that differ only in these do the same thing to different files. */
const PER_FILE_KEYS = ["from", "to", "format", "frames"];

const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, ID_DIGITS);

/** The queue's own settings stay behind: they hold a password, and may change between two tries of one run. */
function withoutQueueSettings(steps: readonly Step[]): Step[] {
  return steps
    .filter((step) => !("name" in step && SETTINGS.some(({ name }) => name === step.name)))
    .map((step) => (step.step === "group" ? { ...step, steps: withoutQueueSettings(step.steps) } : step));
}

export function ticketFor({ steps }: Recipe, folder: string, runName: string): Ticket {
  const recipe = toRecipe(withoutQueueSettings(steps));
  const options = JSON.stringify(recipe, (key, value) => (PER_FILE_KEYS.includes(key) ? undefined : value));
  const run = digest(JSON.stringify([runName, folder, options]));
  return { version: TICKET_VERSION, run, id: digest(run + JSON.stringify(recipe)), folder, recipe };
}
