import type { MessagePort, TransferListItem } from "node:worker_threads";
import { type ErrorCode, messageOf, PixelwrightError } from "@pixelwright/core";

/** What one end of a channel can be asked: methods that take one value which can be cloned. */
type Methods<Self> = { readonly [Name in keyof Self]: (argument: never) => unknown };
type Port = Pick<MessagePort, "postMessage"> & { on(event: "message", listener: (message: Message) => void): unknown };

/** An error as it crosses threads. Cloning one would lose its class and its code. */
interface Failure {
  readonly name: string | undefined;
  readonly message: string;
  readonly stack?: string | undefined;
  readonly code?: unknown;
  readonly own?: { readonly reason: string; readonly file: string | undefined };
  readonly cause?: Failure | undefined;
}

type Message =
  | { readonly method: string; readonly argument: unknown; readonly id?: number }
  | { readonly answers: number; readonly value?: unknown; readonly failure?: Failure };

const DEEPEST_CAUSE = 4;

const handedOver = new WeakMap<object, TransferListItem[]>();

/** Marks an answer whose buffer is to be moved to the other thread, which saves copying it twice. */
export function handingOver<Answer extends object>(answer: Answer, buffer: ArrayBuffer): Answer {
  handedOver.set(answer, [buffer]);
  return answer;
}

function toFailure(error: unknown, depth = 0): Failure {
  if (!(error instanceof Error)) return { name: undefined, message: messageOf(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  const own = error instanceof PixelwrightError ? { reason: error.reason, file: error.file } : undefined;
  const cause = error.cause === undefined || depth === DEEPEST_CAUSE ? undefined : toFailure(error.cause, depth + 1);
  return { name, message, stack, code: typeof code === "string" ? code : undefined, own, cause };
}

function toError({ name = "Error", message, stack, code, own, cause: inner }: Failure): Error {
  const cause = inner && toError(inner);
  const error = own
    ? new PixelwrightError(code as ErrorCode, own.reason, { file: own.file, cause })
    : Object.assign(new Error(message, cause && { cause }), { name, code });
  error.stack = stack ?? error.stack;
  return error;
}

/** Calls the methods of another thread, and answers its calls to `local`. */
export class Channel<Remote extends Methods<Remote>, Local extends Methods<Local>> {
  readonly #port: Port;
  readonly #local: Local;
  readonly #waiting = new Map<number, { resolve(value: unknown): void; reject(error: unknown): void }>();
  #lastId = 0;

  constructor(port: Port, local: Local) {
    this.#port = port;
    this.#local = local;
    port.on("message", (message) => this.#receive(message));
  }

  /** Throws at once, and does not reject, when the argument cannot be cloned. */
  ask<Name extends keyof Remote & string>(
    method: Name,
    argument: Parameters<Remote[Name]>[0],
    transfer: TransferListItem[] = [],
  ): Promise<Awaited<ReturnType<Remote[Name]>>> {
    const id = ++this.#lastId;
    this.#port.postMessage({ method, argument, id }, transfer);
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** Like `ask`, with no answer. */
  tell<Name extends keyof Remote & string>(method: Name, argument: Parameters<Remote[Name]>[0]): void {
    this.#port.postMessage({ method, argument });
  }

  /** Rejects every question that is still open. */
  fail(error: unknown): void {
    for (const { reject } of this.#waiting.values()) reject(error);
    this.#waiting.clear();
  }

  #receive(message: Message): void {
    if ("method" in message) {
      void this.#answer(message.method as keyof Local, message.argument, message.id);
      return;
    }
    const waiting = this.#waiting.get(message.answers);
    this.#waiting.delete(message.answers);
    if (message.failure) waiting?.reject(toError(message.failure));
    else waiting?.resolve(message.value);
  }

  async #answer(method: keyof Local, argument: unknown, id: number | undefined): Promise<void> {
    try {
      const value = await this.#local[method](argument as never);
      if (id !== undefined) this.#port.postMessage({ answers: id, value }, handedOver.get(value as object));
    } catch (error) {
      if (id !== undefined) this.#port.postMessage({ answers: id, failure: toFailure(error) });
    }
  }
}
