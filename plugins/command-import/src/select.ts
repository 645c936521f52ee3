import { PixelwrightError, type Rectangle } from "@pixelwright/core";
import type { Connection } from "./connection.js";
import { CURRENT_TIME, NONE, type PointerEvent } from "./protocol.js";
import { clientIn } from "./windows.js";

/** A window, or a rectangle of the root. */
export interface Target {
  readonly window: number;
  readonly area?: Rectangle;
}

const BUTTON_PRESS = 0x4;
const BUTTON_RELEASE = 0x8;
const BUTTON_MOTION = 0x2000;
const ASYNCHRONOUS = 1;
const GRABBED = 0;
const XOR = 6;
const INCLUDE_INFERIORS = 1;
/** In the standard cursor font, where each glyph is followed by its mask. */
const CROSSHAIR = 34;
const BLACK = { R: 0, G: 0, B: 0 };
const WHITE = { R: 0xffff, G: 0xffff, B: 0xffff };
/** A hand that moves less than this between press and release has clicked. */
const SHORTEST_DRAG = 3;

function between(a: PointerEvent, b: PointerEvent): Rectangle {
  const [x, y] = [Math.min(a.rootx, b.rootx), Math.min(a.rooty, b.rooty)];
  return { x, y, width: Math.abs(a.rootx - b.rootx), height: Math.abs(a.rooty - b.rooty) };
}

/** Waits for the user to click a window or drag a rectangle. */
export async function selectTarget(x: Connection): Promise<Target> {
  const { client, screen } = x;
  const [font, cursor] = [client.AllocID(), client.AllocID()];
  client.OpenFont(font, "cursor");
  client.CreateGlyphCursor(cursor, font, font, CROSSHAIR, CROSSHAIR + 1, BLACK, WHITE);
  const dragging = followDrag(x);
  const events = BUTTON_PRESS | BUTTON_RELEASE | BUTTON_MOTION;
  const status = await x.ask(
    "GrabPointer",
    screen.root,
    0,
    events,
    ASYNCHRONOUS,
    ASYNCHRONOUS,
    NONE,
    cursor,
    CURRENT_TIME,
  );
  if (status !== GRABBED) {
    throw new PixelwrightError("io", "another program holds the pointer; name a window with -window");
  }
  const [press, release] = await Promise.race([dragging, x.lost]);
  client.UngrabPointer(CURRENT_TIME);
  const area = between(press, release);
  if (Math.min(area.width, area.height) > 0 && Math.max(area.width, area.height) >= SHORTEST_DRAG) {
    return { window: screen.root, area };
  }
  return { window: press.child === NONE ? screen.root : await clientIn(x, press.child) };
}

/** Shows the rectangle as it grows, and resolves to the press and the release. */
function followDrag({ client, screen }: Connection): Promise<[PointerEvent, PointerEvent]> {
  const gc = client.AllocID();
  const foreground = screen.white_pixel ^ screen.black_pixel;
  client.CreateGC(gc, screen.root, { function: XOR, foreground, subwindowMode: INCLUDE_INFERIORS });
  // Drawing the same outline twice removes it.
  const invert = ({ x, y, width, height }: Rectangle): void =>
    client.PolyRectangle(screen.root, gc, [x, y, width, height]);
  let press: PointerEvent | undefined;
  let outline: Rectangle | undefined;
  return new Promise((resolve) => {
    client.on("event", (event) => {
      if (event.name === "ButtonPress") press ??= event;
      if (!press) return;
      if (outline) invert(outline);
      outline = event.name === "MotionNotify" ? between(press, event) : undefined;
      if (outline) invert(outline);
      if (event.name !== "ButtonRelease") return;
      resolve([press, event]);
      press = undefined;
    });
  });
}
