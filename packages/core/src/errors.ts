export type ErrorCode = "unsupported" | "corrupt" | "truncated" | "limit" | "usage" | "io" | "denied" | "aborted";

const BRAND = Symbol.for("pixelwright.error");

/** The one error that Pixelwright throws. Programs branch on `code`; people read `message`. */
export class PixelwrightError extends Error {
  override readonly name = "PixelwrightError";
  readonly code: ErrorCode;
  /** The file that the error is about. The message starts with it. */
  readonly file: string | undefined;
  /** The message without the file's name. */
  readonly reason: string;

  constructor(code: ErrorCode, reason: string, { file, cause }: { file?: string; cause?: unknown } = {}) {
    super(file === undefined ? reason : `${file}: ${reason}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.file = file;
    this.reason = reason;
    Object.defineProperty(this, BRAND, { value: true });
  }

  // A plugin may bring its own copy of this package, and its errors must still be recognised.
  static override [Symbol.hasInstance](value: unknown): value is PixelwrightError {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** The data breaks its format's rules. */
export const corrupt = (reason: string): PixelwrightError => new PixelwrightError("corrupt", reason);
/** The data ends before it should. */
export const truncated = (reason: string): PixelwrightError => new PixelwrightError("truncated", reason);
/** The request or the data is valid, but nothing installed handles it. */
export const unsupported = (reason: string): PixelwrightError => new PixelwrightError("unsupported", reason);
/** The caller asked for something that makes no sense. */
export const usage = (reason: string): PixelwrightError => new PixelwrightError("usage", reason);

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Names `file` in an error that names none yet. An error of another class gets the code `foreign`. */
export function blame(file: string, error: unknown, foreign: ErrorCode): PixelwrightError {
  if (!(error instanceof PixelwrightError)) {
    return new PixelwrightError(foreign, messageOf(error), { file, cause: error });
  }
  if (error.file !== undefined || error.code === "aborted") return error;
  const named = new PixelwrightError(error.code, error.reason, { file, cause: error.cause });
  named.stack = error.stack;
  return named;
}

export function abortedBy(signal: AbortSignal | undefined): PixelwrightError {
  return new PixelwrightError("aborted", "the job was aborted", { cause: signal?.reason });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortedBy(signal);
}
