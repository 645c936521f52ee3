import { type Rectangle, usage } from "@pixelwright/core";
import type { Connection } from "./connection.js";
import { NONE, VIEWABLE } from "./protocol.js";

const ANY_TYPE = 0;
const LONGEST_NAME_WORDS = 1024;
const WINDOW_ID = /^(0x[\da-f]{1,8}|\d{1,9})$/i;

async function property(x: Connection, window: number, name: string): Promise<Buffer | undefined> {
  const atom = await x.ask("InternAtom", false, name);
  const { type, data } = await x.ask("GetProperty", 0, window, atom, ANY_TYPE, 0, LONGEST_NAME_WORDS);
  return type === NONE ? undefined : data;
}

async function nameOf(x: Connection, window: number): Promise<string | undefined> {
  const modern = await property(x, window, "_NET_WM_NAME");
  return modern?.toString("utf8") ?? (await property(x, window, "WM_NAME"))?.toString("latin1");
}

async function isViewable(x: Connection, window: number): Promise<boolean> {
  return (await x.ask("GetWindowAttributes", window)).mapState === VIEWABLE;
}

/** The first window on show that passes the test, from `top` down, nearest to the front first. */
async function search(
  x: Connection,
  top: number,
  test: (window: number) => Promise<boolean>,
): Promise<number | undefined> {
  const queue = [top];
  for (const window of queue) {
    try {
      if (!(await isViewable(x, window))) continue;
      if (await test(window)) return window;
      queue.push(...(await x.ask("QueryTree", window)).children.reverse());
    } catch {
      // A window may close while the tree is being walked. Only the loss of the server matters.
      await x.ask("GetGeometry", x.screen.root);
    }
  }
  return undefined;
}

/** `root`, an id in decimal or hexadecimal, or a title. */
export async function findWindow(x: Connection, wanted: string): Promise<number> {
  const { root } = x.screen;
  if (wanted.toLowerCase() === "root") return root;
  const isShown = WINDOW_ID.test(wanted) ? await isViewable(x, Number(wanted)).catch(() => undefined) : undefined;
  if (isShown) return Number(wanted);
  if (isShown === false) throw usage(`the window ${wanted} is not on show, so it has no pixels`);
  const named = await search(x, root, async (window) => (await nameOf(x, window)) === wanted);
  if (named === undefined) throw usage(`no window on show has the id or name ${JSON.stringify(wanted)}`);
  return named;
}

/** The program's own window within a window manager's frame, which the manager marks with WM_STATE. */
export async function clientIn(x: Connection, frame: number): Promise<number> {
  return (await search(x, frame, async (window) => (await property(x, window, "WM_STATE")) !== undefined)) ?? frame;
}

/** The ancestor that is a child of the root. */
export async function frameOf(x: Connection, window: number): Promise<number> {
  const { parent } = await x.ask("QueryTree", window);
  return parent === NONE || parent === x.screen.root ? window : frameOf(x, parent);
}

/** Where a window lies on the screen. */
export async function areaOf(x: Connection, window: number, withBorder = false): Promise<Rectangle> {
  const { width, height, borderWidth } = await x.ask("GetGeometry", window);
  const { destX, destY } = await x.ask("TranslateCoordinates", window, x.screen.root, 0, 0);
  const margin = withBorder ? borderWidth : 0;
  return { x: destX - margin, y: destY - margin, width: width + 2 * margin, height: height + 2 * margin };
}
