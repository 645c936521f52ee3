import type { Setting } from "../declare/setting.js";
import type { Image } from "../image/image.js";
import type { ByteSink } from "../io/sink.js";
import type { ByteSource } from "../io/source.js";
import type { JsonObject } from "../json.js";
import type { Limits } from "../limits.js";
import type { Registry, Search } from "../registry/registry.js";
import type { Services } from "../services/token.js";
import type { FileReference, ImageReference, ReadStep, Step } from "./recipe.js";

/** What a job may reach beyond the files that its caller named. Each switch is off by default. */
export interface Policy {
  readonly urls: boolean;
  /** `|command` as a file name. */
  readonly pipes: boolean;
  /** External programs. */
  readonly delegates: boolean;
  /** Files named from inside a document, such as a drawing or a script. */
  readonly documentFiles: boolean;
  /** The only formats that may be read or written, even inside another file. Left out, every installed one may. */
  readonly formats?: readonly string[] | undefined;
}

/** A function is called when the slot is first read. */
export type InputSlot = Uint8Array | ByteSource | readonly Image[] | (() => Promise<ByteSource>);

export interface JobOptions {
  readonly inputs?: Readonly<Record<string, InputSlot>>;
  readonly outputs?: Readonly<Record<string, ByteSink>>;
  readonly signal?: AbortSignal | undefined;
  onWarning?(message: string): void;
}

/** How a job may differ from the one that starts it, as when it runs a stranger's recipe. */
export interface ChildJobOptions extends JobOptions {
  /** Services that replace the instance's, by their token's id. */
  readonly services?: Readonly<Record<string, unknown>>;
  /** Switches of the policy to turn off. */
  readonly deny?: readonly Exclude<keyof Policy, "formats">[];
}

/** A plugin's view of the job under way. Its settings never change, so a lazy image may keep it until the job ends. */
export interface Context extends Services {
  readonly registry: Registry;
  readonly limits: Limits;
  readonly policy: Policy;
  readonly signal: AbortSignal | undefined;
  /** Whether WebAssembly kernels may be used in place of plain code. */
  readonly simd: boolean;
  /** Every setting and `-define` key that has a value, as it was given. */
  readonly settings: JsonObject;

  setting<Value>(setting: Setting<Value>): Value;
  /** Whether the setting was given, as opposed to having its default. */
  has(setting: Setting): boolean;
  /** The same job with other settings. An undefined value removes one. */
  with(settings: JsonObject): Context;

  warn(message: string): void;
  debug(event: string, message: string): void;
  progress(task: string, done: number, total: number): void;
  /** Call this between slices of long work: it throws once the job is aborted, and keeps the event loop turning. */
  pause(): Promise<void>;
  /** Runs `cleanUp` when the job ends, however it ends. */
  defer(cleanUp: () => void | Promise<void>): void;
  /** Runs `work` as a job of its own, with these settings and slots and any added in `options`. */
  job<Result>(work: (context: Context) => Promise<Result>, options?: ChildJobOptions): Promise<Result>;

  run(steps: readonly Step[], images?: readonly Image[]): Promise<Image[]>;
  /** Applies another plugin's operation. */
  operate(name: string, images: Image | readonly Image[], values?: JsonObject): Promise<Image[]>;
  /** Reads the argument of an `image` parameter. */
  open(image: ImageReference): Promise<Image[]>;
  /** Opens the argument of a `file` parameter. */
  openFile(file: FileReference): Promise<ByteSource>;
  /** Reads an embedded file with whichever coder is installed for it. */
  decode(source: ByteSource, options?: Pick<ReadStep, "format" | "frames">): Promise<Image[]>;
  encode(images: readonly Image[], sink: ByteSink, format: string): Promise<void>;

  /** "; install X" when `search` finds something among the plugins that could be installed, and otherwise "". */
  installHint(search: Search): Promise<string>;
}
