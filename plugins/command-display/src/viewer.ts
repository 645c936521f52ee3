import { type Context, type Image, type Step, throwIfAborted, usage } from "@pixelwright/core";
import { openBrowser } from "./server/browser.js";
import { type Environment, recordViewer } from "./server/remote.js";
import { serve } from "./server/server.js";
import { type Entry, entryOfImages } from "./session/entry.js";
import { Session, type SessionOptions } from "./session/session.js";

export interface DisplayOptions {
  /** Plays the images as an animation. */
  readonly animate?: boolean | undefined;
  /** Refuses every edit and save. */
  readonly immutable?: boolean | undefined;
  readonly title?: string | undefined;
  /** False leaves it to the caller to open the address. */
  readonly open?: boolean | undefined;
  /** Gets the address of the page. Left out, the address is printed on standard error. */
  onListening?(address: string): void | Promise<void>;
}

interface ViewerOptions extends DisplayOptions, SessionOptions {
  readonly environment: Environment;
  readonly updateSeconds?: number | undefined;
  /** Run on the picture that is on show at the end. */
  readonly lastSteps?: readonly Step[] | undefined;
}

const MILLISECONDS = 1000;
const SHORTEST_UPDATE_MILLISECONDS = 100;

export async function showImages(images: readonly Image[], context: Context, options: DisplayOptions): Promise<void> {
  if (images.length === 0) throw usage("there is no image to display");
  const { animate } = options;
  const entries = animate ? [entryOfImages(images)] : images.map((image) => entryOfImages([image]));
  await runViewer(entries, context, { ...options, immutable: animate || options.immutable, environment: process.env });
}

/** Serves the page until it is closed. */
export function runViewer(entries: readonly Entry[], outer: Context, options: ViewerOptions): Promise<void> {
  return outer.job(async (context) => {
    const { environment, updateSeconds, lastSteps } = options;
    const session = new Session(entries, context, options);
    context.defer(() => session.close());
    await session.start();
    const server = await serve(session, context.signal);
    context.defer(() => server.close());
    context.defer(recordViewer(server.remoteAddress, environment, context));
    if (updateSeconds !== undefined) {
      const period = Math.max(updateSeconds * MILLISECONDS, SHORTEST_UPDATE_MILLISECONDS);
      const timer = setInterval(() => session.reloadIfChanged(), period);
      context.defer(() => clearInterval(timer));
    }
    if (options.onListening) await options.onListening(server.address);
    else process.stderr.write(`${server.address}\n`);
    if (options.open !== false) openBrowser(server.address, environment, context);
    await server.ended;
    throwIfAborted(context.signal);
    if (lastSteps) await session.document.write(lastSteps, context);
  });
}
