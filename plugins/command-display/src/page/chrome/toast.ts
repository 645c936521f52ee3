import { h } from "../dom.js";

const NOTE_MILLISECONDS = 3000;
const PROBLEM_MILLISECONDS = 9000;

export const toasts = h("div", { class: "toasts", role: "status" });

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function toast(message: string, isProblem = false): void {
  const note: HTMLElement = h("p", { class: isProblem && "problem", onclick: () => note.remove() }, message);
  toasts.append(note);
  setTimeout(() => note.remove(), isProblem ? PROBLEM_MILLISECONDS : NOTE_MILLISECONDS);
}

export function complain(error: unknown): void {
  toast(messageOf(error), true);
}
