// What passes between the pool and its workers.
import type { Assistance, Ledger, LimitValues, Manifest, Policy } from "@pixelwright/core";

/** What a worker needs to build an engine like its owner's. */
export interface Blueprint {
  readonly plugins: readonly { readonly manifest: Manifest; readonly file: string }[];
  readonly policy: Policy;
  readonly simd: boolean;
  /** Undefined stands for the process's own. */
  readonly environment: NodeJS.ProcessEnv | undefined;
  /** The ids of the tokens whose services stay with the owner and are reached by messages. */
  readonly relayed: readonly string[];
}

export interface WorkerData extends Blueprint {
  readonly ledger: Ledger;
}

export interface RemoteOutput {
  readonly name: string;
  /** Whether the sink only collects, so that the worker may as well do that and hand over the whole. */
  readonly collects: boolean;
}

/** Part of an input, of a length that the calling thread can copy without a stall. */
export interface Piece {
  readonly name: string;
  /** Of the whole input. */
  readonly size: number;
  readonly bytes: Uint8Array;
}

export interface Order {
  readonly id: number;
  /** The URL of the module whose default export does the work. Left out, the argument is a recipe. */
  readonly module: string | undefined;
  readonly argument: unknown;
  /** A slot without bytes is asked for when it is first read. */
  readonly inputs: Readonly<Record<string, Uint8Array | undefined>>;
  readonly outputs: Readonly<Record<string, RemoteOutput>>;
  readonly limits: LimitValues;
}

export interface Slot {
  readonly order: number;
  readonly slot: string;
}

export interface WorkerMethods {
  perform(order: Order): Promise<unknown>;
  abort(order: number): void;
  assist(request: Assistance & { readonly limits: LimitValues }): Promise<void>;
}

export interface PoolMethods {
  ready(nothing: undefined): void;
  read(from: Slot & { readonly offset: number }): Promise<Piece>;
  /** Resolves when the sink has taken the bytes. */
  write(chunk: Slot & { readonly bytes: Uint8Array }): Promise<void>;
  assist(request: Assistance): Promise<void>;
  addPartialFile(file: string): void;
  deletePartialFile(file: string): void;
  warn(message: string): Promise<void>;
  debug(entry: readonly [event: string, message: string]): Promise<void>;
  progress(report: readonly [task: string, done: number, total: number]): Promise<void>;
  catalogue(nothing: undefined): Promise<readonly Manifest[]>;
}
