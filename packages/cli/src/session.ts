import { type Context, type Engine, type Registry, unsupported } from "@pixelwright/core";
import type { Invocation } from "./invocation.js";
import type { Reporter } from "./report/reporter.js";

/** What lasts from one command to the next in a batch. Only this package's own commands and options see it. */
export interface Session {
  readonly invocation: Invocation;
  readonly engine: Engine;
  readonly reporter: Reporter;
}

// A service would be simpler, but one that exists only on this thread keeps all recipes off the worker threads.
const sessions = new WeakMap<Registry, Session>();

export function registerSession(session: Session): void {
  sessions.set(session.engine.registry, session);
}

export function sessionOf({ registry }: Context): Session {
  const session = sessions.get(registry);
  if (!session) throw unsupported("this works only on the command line's own thread");
  return session;
}
