import type { ServerResponse } from "node:http";
import type { Session } from "../session/session.js";

/** A page that is reloaded has this long to come back. */
const RETURN_MILLISECONDS = 3000;

/** The open pages. Each holds a stream of events, which brings it every new state and ends when it is closed. */
export class Audience {
  readonly gone: Promise<void>;
  readonly #session: Session;
  readonly #pages = new Set<ServerResponse>();
  #end = (): void => {};
  #countdown: NodeJS.Timeout | undefined;

  constructor(session: Session, signal: AbortSignal | undefined) {
    this.#session = session;
    const dismiss = (): void => this.dismiss();
    this.gone = new Promise<void>((resolve) => {
      this.#end = resolve;
    }).finally(() => signal?.removeEventListener("abort", dismiss));
    signal?.addEventListener("abort", dismiss);
    if (signal?.aborted) dismiss();
    session.onChange = () => this.#tell();
  }

  admit(page: ServerResponse): void {
    clearTimeout(this.#countdown);
    page.setHeader("content-type", "text/event-stream");
    this.#pages.add(page);
    page.on("close", () => {
      const wasLast = this.#pages.delete(page) && this.#pages.size === 0;
      if (wasLast) this.#countdown = setTimeout(this.#end, RETURN_MILLISECONDS);
    });
    this.#tell();
  }

  dismiss(): void {
    clearTimeout(this.#countdown);
    this.#pages.clear();
    this.#end();
  }

  #tell(): void {
    const event = `data: ${JSON.stringify(this.#session.state())}\n\n`;
    for (const page of this.#pages) page.write(event);
  }
}
