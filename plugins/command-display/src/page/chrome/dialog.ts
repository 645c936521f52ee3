import { h } from "../dom.js";
import { type Field, renderField, type Values, valuesOf } from "../edit/form.js";
import { messageOf } from "./toast.js";

/** Shows a modal dialog, which Escape or a click outside it closes. */
export function openDialog(title: string, ...content: HTMLElement[]): HTMLDialogElement {
  const onpointerdown = ({ target }: Event): unknown => target === dialog && dialog.close();
  const body = h("div", {}, h("h2", {}, title), ...content);
  const dialog: HTMLDialogElement = h(
    "dialog",
    { "aria-label": title, onpointerdown, onclose: () => dialog.remove() },
    body,
  );
  document.body.append(dialog);
  dialog.showModal();
  // Focusing a tall first control scrolls the title out of view.
  if (!dialog.querySelector("[autofocus]")) dialog.scrollTop = 0;
  return dialog;
}

export function inform(title: string, ...content: HTMLElement[]): HTMLDialogElement {
  return openDialog(title, ...content, h("form", { method: "dialog" }, h("footer", {}, h("button", {}, "Close"))));
}

/** Cancel has the focus, so that Enter pressed twice destroys nothing. */
export function confirm(title: string, question: string, verb: string): Promise<boolean> {
  const buttons = h("footer", {}, h("button", {}, "Cancel"), h("button", { value: verb, class: "danger" }, verb));
  const dialog = openDialog(title, h("form", { method: "dialog" }, h("p", {}, question), buttons));
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === verb)));
}

/** A form that stays open, with its values, while `submit` fails or resolves to false. */
export function ask(title: string, verb: string, fields: readonly Field[], submit: (values: Values) => unknown): void {
  const problem = h("p", { class: "problem", role: "alert" });
  const cancel = h("button", { type: "button", onclick: () => dialog.close() }, "Cancel");
  const accept = h("button", { class: "primary" }, verb);
  const onsubmit = async (event: Event): Promise<void> => {
    event.preventDefault();
    try {
      if ((await submit(valuesOf(form))) !== false) dialog.close();
    } catch (error) {
      problem.textContent = messageOf(error);
    }
  };
  const form = h("form", { onsubmit }, ...fields.map(renderField), problem, h("footer", {}, cancel, accept));
  const dialog = openDialog(title, form);
}

export interface Choice {
  readonly label: string;
  readonly detail?: string | undefined;
  choose(): void;
}

const MOST_CHOICES_SHOWN = 200;

/** A list that typing narrows. */
export function pick(title: string, choices: readonly Choice[]): void {
  const list = h("div", { class: "choices" });
  const narrow = (): void => {
    const words = search.value.toLowerCase().split(/\s+/);
    const found = choices.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
    list.replaceChildren(...found.slice(0, MOST_CHOICES_SHOWN).map(render));
  };
  const render = ({ label, detail, choose }: Choice): HTMLElement => {
    const onclick = (): void => {
      dialog.close();
      choose();
    };
    return h("button", { onclick }, label, h("kbd", {}, detail));
  };
  const search = h("input", { "aria-label": "Search", placeholder: "Type to search", oninput: narrow });
  const dialog = openDialog(title, search, list);
  dialog.addEventListener("keydown", (event) => {
    if (moveFocus([search, ...list.querySelectorAll("button")], event)) return;
    if (event.key !== "Enter" || event.target !== search) return;
    event.preventDefault();
    list.querySelector("button")?.click();
  });
  narrow();
}

/** Lets the up and down arrows go round a list, and says whether the key was one of them. */
export function moveFocus(items: readonly HTMLElement[], event: KeyboardEvent): boolean {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step === undefined) return false;
  event.preventDefault();
  const index = items.indexOf(document.activeElement as HTMLElement);
  items.at(index < 0 ? Math.min(step, 0) : (index + step) % items.length)?.focus();
  return true;
}
