import { h, iconButton } from "../dom.js";
import { viewport } from "../view/viewport.js";

/** Beside the picture, or under it in a narrow window. It holds one thing at a time. */
export const panel = h("aside", { class: "panel", hidden: true });

let closed: (() => void) | undefined;

export function openPanel(title: string, content: HTMLElement, onClose?: () => void): void {
  closePanel();
  closed = onClose;
  panel.ariaLabel = title;
  panel.replaceChildren(h("header", {}, h("h2", {}, title), iconButton("close", "Close", closePanel)), content);
  panel.hidden = false;
}

export function closePanel(): void {
  if (panel.hidden) return;
  panel.hidden = true;
  panel.replaceChildren();
  closed?.();
  viewport.element.focus();
}

/** Shows `content`, or closes it if it is on show. */
export function togglePanel(title: string, content: HTMLElement): void {
  if (content.isConnected) closePanel();
  else openPanel(title, content);
}
