import type { ByteSink, Limits, OwnProcess, Plugin, PluginEntry, Policy } from "@pixelwright/core";

/** The world in which a command line runs. */
export interface Invocation {
  readonly process?: OwnProcess;
  /** The name by which messages and help call the command. */
  readonly program: string;
  readonly plugins: readonly (Plugin | PluginEntry)[];
  /** Plugins that could not be used, to be reported. */
  readonly problems: readonly string[];
  readonly environment: NodeJS.ProcessEnv;
  readonly policy: Partial<Policy>;
  /** An instance's limits, in place of the command's own. `-limit` changes them for this command line only. */
  readonly limits?: Limits | undefined;
  readonly simd?: boolean | undefined;
  readonly signal: AbortSignal | undefined;
  stdin(): AsyncIterable<Uint8Array>;
  readonly stdout: ByteSink;
  readonly stderr: ByteSink;
  /** The width of the terminal, when standard error is one. */
  terminalColumns?(): number | undefined;
}
