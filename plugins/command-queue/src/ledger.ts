// The queue may deliver a ticket many times. The ledger, a Redis hash for each run, lets only one outcome count.
import { randomUUID } from "node:crypto";
import type { ErrorCode } from "@pixelwright/core";
import type { Redis } from "ioredis";
import type { Ticket } from "./ticket.js";

/** A finished file that waits to be renamed over its target. */
export interface Move {
  readonly staged: string;
  readonly target: string;
}

export interface Entry {
  /** Present from the moment that an outcome is chosen until it has been carried out. */
  readonly moves?: readonly Move[];
  readonly warnings: readonly string[];
  readonly error?: { readonly code: ErrorCode; readonly reason: string; readonly file?: string | undefined };
}

/** This field tells one run from a later one of the same command. Without it, the run is over. */
const GENERATION = "generation";
const KEEP_SECONDS = 30 * 24 * 60 * 60;

/** A script and not a transaction, which ioredis does not send again after a lost connection. */
const OPEN = `
redis.call("HSETNX", KEYS[1], "${GENERATION}", ARGV[1])
redis.call("EXPIRE", KEYS[1], ${KEEP_SECONDS})`;

const WRITE_IF_CURRENT = `
if redis.call("HGET", KEYS[1], "${GENERATION}") ~= ARGV[1] then return nil end
redis.call(ARGV[2], KEYS[1], ARGV[3], ARGV[4])
redis.call("EXPIRE", KEYS[1], ${KEEP_SECONDS})
return redis.call("HGET", KEYS[1], ARGV[3])`;

const REMOVE_IF_NO_LARGER = `
if redis.call("HLEN", KEYS[1]) <= ARGV[1] + 1 then redis.call("UNLINK", KEYS[1]) end`;

const keyOf = (run: string): string => `pixelwright:run:${run}`;
const toEntry = (text: unknown): Entry | undefined => (typeof text === "string" ? JSON.parse(text) : undefined);

export class Ledger {
  readonly #redis: Redis;

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  /** Starts a run, or joins the one that was interrupted. */
  async open(run: string): Promise<void> {
    await this.#redis.eval(OPEN, 1, keyOf(run), randomUUID());
  }

  /** Ends a run, unless it has more entries than these, which means that another client's files are in it too. */
  async close(run: string, entries: number): Promise<void> {
    await this.#redis.eval(REMOVE_IF_NO_LARGER, 1, keyOf(run), entries);
  }

  async entries(
    run: string,
    ids: readonly string[],
  ): Promise<{ generation: string | null; entries: (Entry | undefined)[] }> {
    const [generation, ...texts] = await this.#redis.hmget(keyOf(run), GENERATION, ...ids);
    return { generation, entries: texts.map(toEntry) };
  }

  /** Offers an outcome. Resolves to the one that counts, which is the first, or to nothing if the run is over. */
  propose(ticket: Ticket, generation: string, entry: Entry): Promise<Entry | undefined> {
    return this.#write("HSETNX", ticket, generation, entry);
  }

  /** Records that the outcome has been carried out. */
  async settle(ticket: Ticket, generation: string, entry: Entry): Promise<void> {
    await this.#write("HSET", ticket, generation, { ...entry, moves: undefined });
  }

  async forget({ run, id }: Ticket): Promise<void> {
    await this.#redis.hdel(keyOf(run), id);
  }

  async #write(command: string, { run, id }: Ticket, generation: string, entry: Entry): Promise<Entry | undefined> {
    return toEntry(
      await this.#redis.eval(WRITE_IF_CURRENT, 1, keyOf(run), generation, command, id, JSON.stringify(entry)),
    );
  }
}
