import { closePanel, panel } from "../chrome/panel.js";
import { trimOnePixel } from "../edit/cutting-tools.js";
import type { Setup } from "../protocol.js";
import { store, update } from "../store.js";
import { adjustPlayback, advance } from "../view/player.js";
import { magnifier, nudgeProbe, setMagnification } from "../view/probe.js";
import { viewport } from "../view/viewport.js";
import { type Action, perform } from "./action.js";

const PAN_PIXELS = 80;
const ARROWS: Readonly<Record<string, readonly [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A key in the spelling of `Action.keys`. Shift counts only with a letter, since it is part of typing other signs. */
function nameOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // With Option held, a Mac types another character altogether.
  const typed = altKey && /^Key[A-Z]$/.test(code) ? code.slice(-1) : key;
  const isLetter = /^[a-z]$/i.test(typed);
  const base = isLetter ? typed.toUpperCase() : typed.replace(" ", "Space");
  return [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && isLetter && "Shift", base]
    .filter(Boolean)
    .join("+");
}

/** Whether the key means something where the focus is, or to the text that is selected. */
function belongsElsewhere({ target }: KeyboardEvent, name: string): boolean {
  if (document.querySelector("dialog[open]")) return true;
  if (name === "Escape" || name === "Ctrl+S" || name === "Ctrl+K") return false;
  if (name === "Ctrl+C" && String(getSelection()) !== "") return true;
  if (target instanceof HTMLButtonElement) return name === "Space";
  return target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
}

function dismiss(): void {
  adjustPlayback({ slideShow: undefined });
  if (!panel.hidden) closePanel();
  else if (!magnifier.hidden) magnifier.hidden = true;
  else update({ region: undefined });
}

function followArrow(right: number, down: number): unknown {
  const { camera } = viewport;
  if (!magnifier.hidden) return nudgeProbe(right, down);
  if (right !== 0 && !camera.overflows("width")) return advance(right);
  return viewport.move(camera.panned(right * PAN_PIXELS, down * PAN_PIXELS));
}

function arrowActions({ immutable }: Setup): Action[] {
  return Object.entries(ARROWS).flatMap(([key, [right, down]]) => [
    { label: key, keys: [key], run: () => followArrow(right, down) },
    { label: key, keys: [`Alt+${key}`], enabled: () => !immutable, run: () => trimOnePixel(right, down) },
  ]);
}

export function followKeyboard(listed: readonly Action[], setup: Setup): void {
  const actions = [...listed, ...arrowActions(setup), { label: "Dismiss", keys: ["Escape"], run: dismiss }];
  let digits = "";
  document.addEventListener("keydown", (event) => {
    const name = nameOf(event);
    if (store.ended || belongsElsewhere(event, name)) return;
    if (/^[1-9]\d*$/.test(digits + name)) {
      if (magnifier.hidden) digits += name;
      else setMagnification(Number(name));
      return;
    }
    const action = actions.find(({ keys }) => keys?.includes(name));
    if (!action) return;
    event.preventDefault();
    void perform(action, Number(digits) || 1);
    digits = "";
  });
}
