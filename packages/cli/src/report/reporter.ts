import { type Configuration, encodeUtf8, type Log, messageOf } from "@pixelwright/core";
import type { Invocation } from "../invocation.js";
import type { DebugLog } from "./debug-log.js";
import { ProgressDisplay } from "./progress.js";

/** Everything that the command says besides its output: errors, warnings, traces and progress. */
export class Reporter implements Log {
  readonly progressDisplay: ProgressDisplay;
  readonly #invocation: Invocation;
  #debugLog: DebugLog | undefined;
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
    this.progressDisplay = new ProgressDisplay((text) => void this.#write(text), invocation.terminalColumns);
  }

  async configure(configuration: Configuration): Promise<void> {
    const entries = await configuration("log.mgk");
    if (entries.length > 0) (await this.debugLog()).configure(entries);
    const events = this.#invocation.environment.MAGICK_DEBUG;
    if (events) (await this.debugLog()).select(events, "MAGICK_DEBUG");
  }

  async debugLog(): Promise<DebugLog> {
    const { DebugLog } = await import("./debug-log.js");
    this.#debugLog ??= new DebugLog({
      stderr: (text) => void this.printError(text),
      stdout: (text) => void this.print(encodeUtf8(text)).catch(() => {}),
    });
    return this.#debugLog;
  }

  debug(event: string, message: string): void {
    this.#debugLog?.write(event, message);
  }

  warn(message: string): void {
    this.debug("warning", message);
    this.complain(`warning: ${message}`);
  }

  /** Whoever aborts a command knows why it ended, so that is not reported. */
  fail(error: unknown): void {
    if (this.#invocation.signal?.aborted) return;
    if (error instanceof Error) this.debug("exception", error.stack ?? error.message);
    this.complain(messageOf(error));
  }

  complain(message: string): void {
    void this.printError(`${this.#invocation.program}: ${withoutControls(message)}\n`);
  }

  progress(task: string, done: number, total: number): void {
    this.progressDisplay.update(withoutControls(task), done, total);
  }

  print(bytes: Uint8Array): Promise<void> {
    this.progressDisplay.clear();
    return this.#invocation.stdout.write(bytes);
  }

  printError(text: string): Promise<void> {
    this.progressDisplay.clear();
    return this.#write(text);
  }

  finish(): Promise<void> {
    this.progressDisplay.clear();
    return this.#lastWrite;
  }

  #write(text: string): Promise<void> {
    this.#lastWrite = this.#invocation.stderr.write(encodeUtf8(text));
    return this.#lastWrite;
  }
}

/** The same as \p{Cc}, whose tables take a millisecond to load. */
const CONTROLS = /[^ -~\xa0-\uffff]/g;

/** A file's name must neither break a message into lines nor command the terminal. */
function withoutControls(text: string): string {
  return text.replace(CONTROLS, (control) => (control < " " ? JSON.stringify(control).slice(1, -1) : "?"));
}
