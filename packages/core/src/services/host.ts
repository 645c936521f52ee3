// What the kernel needs from the world outside it. A host or a plugin provides each of these.
import type { Stability } from "../declare/format.js";
import type { ByteSink } from "../io/sink.js";
import type { ByteSource } from "../io/source.js";
import type { Context } from "../recipe/context.js";
import type { Step } from "../recipe/recipe.js";
import type { Manifest } from "../registry/manifest.js";
import { defineToken } from "./token.js";

export interface OpenFile {
  readonly source: ByteSource;
  close(): void;
}

/** A file that appears under its name only when committed. */
export interface NewFile extends ByteSink {
  commit(): Promise<void>;
  discard(): void;
}

/** Scratch space, which is gone once closed. Bytes never written read as zero. */
export interface TemporaryFile {
  read(target: Uint8Array, offset: number): void;
  write(bytes: Uint8Array, offset: number): void;
  close(): void;
}

export interface Files {
  open(path: string): Promise<OpenFile>;
  create(path: string): Promise<NewFile>;
  temporary(): TemporaryFile;
  /** Removes a folder if the process or the thread ends before the function that this returns is called. */
  guard?(folder: string): () => void;
}
export const Files = defineToken<Files>("files");

export interface Scheduler {
  /** Resolves after the event loop has had a turn. */
  nextTurn(): Promise<void>;
}
export const Scheduler = defineToken<Scheduler>("scheduler", () => ({
  nextTurn: () => new Promise((resolve) => setTimeout(resolve)),
}));

export interface Log {
  /** Something that the user should know, though the job goes on. */
  warn(message: string): void;
  /** A trace for `-debug`; `event` is its category, such as `coder` or `cache`. */
  debug(event: string, message: string): void;
}
export const Log = defineToken<Log>("log");

export type Progress = (task: string, done: number, total: number) => void;
export const Progress = defineToken<Progress>("progress");

/** Coders that are less stable than this are denied. */
export const LeastStability = defineToken<Stability>("least-stability", () => "unstable");

/** Turns the name of an image into the steps that read it. The command line's knows prefixes and brackets. */
export type ImageNames = (name: string, context: Context) => Promise<Step[]>;
export const ImageNames = defineToken<ImageNames>("image-names", () => async (path) => [
  { step: "read", from: { path } },
]);

/** The installed format that will handle files with a suffix that no plugin declares, if one will. */
export type StandIn = (suffix: string, direction: "read" | "write") => Promise<string | undefined>;
export const StandIn = defineToken<StandIn>("stand-in", () => async () => undefined);

/** The manifests of plugins that could be installed, so that an error can name the missing package. */
export const Catalogue = defineToken<readonly Manifest[]>("catalogue", () => []);
