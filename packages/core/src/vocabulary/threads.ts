import type { Context } from "../recipe/context.js";
import { defineToken } from "../services/token.js";

/** Code that another thread can find by its provider's name. The message is copied, but for shared memory. */
export type Routine = (message: unknown, context: Context) => Promise<void>;
export const Routines = defineToken<Routine>("routine");

export interface Assistance {
  readonly routine: string;
  readonly message: unknown;
  /** How long the work would take the caller alone, which decides whether a thread is worth starting. */
  readonly milliseconds: number;
  /** The most threads that may join the caller. */
  readonly helpers: number;
}

export interface Threads {
  /** Runs a routine on each idle thread, which may be none. It resolves when all have returned. */
  assist(request: Assistance, context: Context): Promise<void>;
}
export const Threads = defineToken<Threads>("threads");
