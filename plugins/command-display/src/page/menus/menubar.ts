import { moveFocus } from "../chrome/dialog.js";
import { clamp, h } from "../dom.js";
import { viewport } from "../view/viewport.js";
import { type Action, isEnabled, type Menu, perform } from "./action.js";

const GAP = 4;

/** A row of menus, which the arrows, Enter and Escape also work. */
export class Menubar {
  readonly element: HTMLElement;
  readonly #menus: readonly Menu[];
  readonly #buttons: HTMLButtonElement[];
  readonly #popup = h("div", { class: "menu", role: "menu", tabindex: -1, hidden: true });
  #open: number | undefined;

  constructor(menus: readonly Menu[]) {
    this.#menus = menus;
    this.#buttons = menus.map(({ title }, index) => {
      const onclick = (): void => (this.#open === index ? this.#close() : this.open(index));
      const onpointerenter = ({ pointerType }: PointerEvent): void => {
        if (this.#open !== undefined && pointerType === "mouse") this.open(index);
      };
      const attributes = { role: "menuitem", "aria-haspopup": "menu", tabindex: index === 0 ? 0 : -1 };
      return h("button", { ...attributes, onclick, onpointerenter }, title);
    });
    const onkeydown = (event: KeyboardEvent): void => this.#keyPressed(event);
    this.element = h("nav", { onkeydown }, h("div", { role: "menubar" }, ...this.#buttons), this.#popup);
    document.addEventListener("pointerdown", ({ target }) => {
      if (this.#open !== undefined && !this.element.contains(target as Node)) this.#close();
    });
  }

  open(index: number): void {
    this.#mark(index);
    const { title, sections } = this.#menus[index];
    const groups = sections
      .filter(({ actions }) => actions.length > 0)
      .map(({ heading, actions }) => {
        const items = actions.map((action) => this.#item(action));
        return h("div", { role: "group", "aria-label": heading }, heading && h("h3", {}, heading), ...items);
      });
    this.#popup.replaceChildren(...groups);
    this.#popup.ariaLabel = title;
    this.#buttons[index].scrollIntoView({ inline: "nearest" });
    const { left, bottom } = this.#buttons[index].getBoundingClientRect();
    this.#popup.style.top = `${bottom + GAP}px`;
    this.#popup.style.left = `${clamp(left, GAP, innerWidth - this.#popup.offsetWidth - GAP)}px`;
    this.#popup.focus();
  }

  #item(action: Action): HTMLElement {
    const checked = action.checked?.();
    const onclick = (): void => {
      this.#close();
      void perform(action);
    };
    const role = checked === undefined ? "menuitem" : "menuitemcheckbox";
    const attributes = {
      role,
      "aria-checked": checked?.toString(),
      disabled: !isEnabled(action),
      tabindex: -1,
      onclick,
    };
    return h("button", attributes, action.label, h("kbd", { "aria-hidden": "true" }, action.keys?.[0]));
  }

  #mark(open: number | undefined): void {
    this.#open = open;
    this.#popup.hidden = open === undefined;
    for (const [index, button] of this.#buttons.entries()) button.ariaExpanded = String(index === open);
  }

  #close(): void {
    this.#mark(undefined);
    viewport.element.focus();
  }

  #keyPressed(event: KeyboardEvent): void {
    const index = this.#open ?? this.#buttons.indexOf(event.target as HTMLButtonElement);
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (sideways) this.open((index + sideways + this.#buttons.length) % this.#buttons.length);
    else if (this.#open === undefined && event.key === "ArrowDown") this.open(index);
    else if (this.#open === undefined) return;
    else if (event.key === "Escape" || event.key === "Tab") this.#close();
    else moveFocus([...this.#popup.querySelectorAll<HTMLElement>("button:enabled")], event);
    event.stopPropagation();
  }
}
