import { hostname } from "node:os";
import { type ChildJobOptions, type Context, Files, messageOf, PixelwrightError, unsupported } from "@pixelwright/core";
import type { Entry, Ledger } from "../ledger.js";
import { TICKET_VERSION, type Ticket } from "../ticket.js";
import { Stage } from "./stage.js";

/** A file under which this many workers have died is not tried again. */
const MOST_DEATHS = 3;

export interface Workplace {
  readonly ledger: Ledger;
  readonly root: string;
  readonly deny: ChildJobOptions["deny"];
  readonly context: Context;
}

/** Handles one delivery of a ticket. `earlier` counts the deliveries before it, none of which came to an end. */
export async function deliver(ticket: Ticket, earlier: number, workplace: Workplace): Promise<void> {
  const { ledger, root, context } = workplace;
  const { generation, entries } = await ledger.entries(ticket.run, [ticket.id]);
  if (generation === null) return;
  const stage = new Stage(await context.use(Files), ticket, root, context.policy);
  let entry =
    entries[0] ?? (await ledger.propose(ticket, generation, await attempt(ticket, earlier, stage, workplace)));
  try {
    stage.carryOut(entry?.moves ?? []);
    stage.clear();
  } catch (error) {
    entry = failure(error);
  }
  if (entry) await ledger.settle(ticket, generation, entry);
}

async function attempt(ticket: Ticket, earlier: number, stage: Stage, { deny, context }: Workplace): Promise<Entry> {
  const warnings: string[] = [];
  try {
    if (ticket.version > TICKET_VERSION) {
      throw unsupported(`the job has version ${ticket.version}, and needs a newer worker`);
    }
    if (earlier >= MOST_DEATHS) {
      throw new PixelwrightError("limit", `set aside, because ${earlier} workers died while on it`);
    }
    // The file under way is finished even when the worker is told to stop, and has no standard streams.
    const options = { services: { [Files.id]: stage }, deny, signal: undefined, inputs: NO_INPUT, outputs: NO_OUTPUT };
    await context.job((job) => job.open(ticket.recipe), { ...options, onWarning: (message) => warnings.push(message) });
    stage.flush();
    return { moves: stage.moves, warnings };
  } catch (error) {
    return { ...failure(error), moves: [] };
  }
}

const noStream = (): Promise<never> =>
  Promise.reject(new PixelwrightError("denied", "a queued job has no standard streams"));
const NO_INPUT = { stdin: noStream };
const NO_OUTPUT = { stdout: { name: "-", write: noStream } };

function failure(error: unknown): Entry {
  const { code, reason, file } =
    error instanceof PixelwrightError ? error : new PixelwrightError("io", messageOf(error));
  // These depend on what the machine has installed and allows, and not on the file.
  const place = code === "unsupported" || code === "denied" ? ` (on the worker ${hostname()})` : "";
  return { warnings: [], error: { code, reason: reason + place, file } };
}
