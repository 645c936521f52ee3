// Signals and exits concern the whole process, so this is state of the module and not of an instance.
import { fs } from "./builtins.js";

/** Told of each file or folder that must not outlive the process: before it is made, and once it is renamed or gone. */
export interface PartialFiles {
  add(file: string): void;
  delete(file: string): void;
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** Listeners stay this long after the last file, so that a batch does not add and remove them for each. */
const LINGER_MILLISECONDS = 100;

const files = new Set<string>();
let isListening = false;

export function removeQuietly(file: string): void {
  try {
    fs.rmSync(file, { recursive: true });
  } catch {
    // It was never made, or is gone already, and there is nobody left to tell.
  }
}

function removeAll(): void {
  for (const file of files) removeQuietly(file);
}

/** A program with its own listener decides whether to go on, and if it exits the files go then. */
function onSignal(signal: NodeJS.Signals): void {
  process.off(signal, onSignal);
  if (process.listenerCount(signal) > 0) return;
  removeAll();
  process.kill(process.pid, signal);
}

function listen(): void {
  isListening = true;
  process.on("exit", removeAll);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
}

function stopListeningIfIdle(): void {
  if (files.size > 0) return;
  isListening = false;
  process.off("exit", removeAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

export const processPartialFiles: PartialFiles = {
  add(file) {
    files.add(file);
    if (!isListening) listen();
  },
  delete(file) {
    files.delete(file);
    // The immediate comes after the event loop has polled, so a signal that was already caught is not lost.
    if (files.size === 0) setTimeout(() => setImmediate(stopListeningIfIdle), LINGER_MILLISECONDS).unref();
  },
};
