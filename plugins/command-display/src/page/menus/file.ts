import { ask, confirm, inform, pick } from "../chrome/dialog.js";
import { showDirectory } from "../chrome/directory.js";
import { complain, toast } from "../chrome/toast.js";
import { h } from "../dom.js";
import type { Field } from "../edit/form.js";
import type { EntryState, Setup } from "../protocol.js";
import { call } from "../server.js";
import { store, update } from "../store.js";
import { advance, stepFiles } from "../view/player.js";
import { type Action, type Menu, menu } from "./action.js";

const CANVAS_FIELDS: readonly Field[] = [
  { name: "size", label: "Size", initial: "640x480", required: true },
  { name: "color", label: "Colour", kind: "color", initial: "white", required: true },
];

const currentEntry = (): EntryState | undefined => store.state.entries[store.state.index];
const baseName = (file: string): string => file.replace(/^.*[\\/]/, "");

export const hasPicture = (): boolean => store.state.document !== undefined;
export const hasUnsavedEdits = (): boolean => store.state.entries.some(({ unsaved }) => unsaved);

async function open(): Promise<void> {
  const choices = (await call("files")).map((path) => ({
    label: baseName(path),
    choose: (): unknown => call("open", { path }).catch(complain),
  }));
  pick("Open", choices);
}

function save({ folder }: Setup): void {
  const own = currentEntry()?.path;
  const isInFolder = own?.slice(0, -baseName(own).length - 1) === folder;
  const initial = own === undefined ? "picture.png" : (isInFolder && baseName(own)) || own;
  const fields: Field[] = [
    { name: "path", label: "File", initial, required: true, help: `In ${folder}. The suffix chooses the format.` },
    { name: "quality", label: "Quality", placeholder: "Default", help: "From 1 to 100, for formats such as JPEG." },
  ];
  ask("Save", "Save", fields, async ({ path, quality }) => {
    if ((await call("save", { path, quality, overwrite: false })) === "exists") {
      if (!(await confirm("Replace the file?", `${baseName(path)} already exists.`, "Replace"))) return false;
      await call("save", { path, quality, overwrite: true });
    }
    toast(`Saved ${baseName(path)}`);
    return true;
  });
}

async function remove(): Promise<void> {
  const entry = currentEntry();
  if (entry && (await confirm("Delete the file?", `${entry.path} will be gone for good.`, "Delete"))) {
    await call("remove", { id: entry.id });
  }
}

export async function reload(): Promise<void> {
  const question = "Reading the file again discards the edits that are not saved.";
  if (!currentEntry()?.unsaved || (await confirm("Discard the edits?", question, "Discard"))) await call("reload");
}

export async function copyCommand(): Promise<void> {
  const command = await call("command");
  const isCopied = await navigator.clipboard.writeText(command).then(
    () => true,
    () => false,
  );
  const note = isCopied ? "This is on the clipboard." : "The browser keeps the clipboard closed; copy it from here.";
  inform("The same, as a command", h("pre", {}, command), h("p", { class: "hint" }, note));
}

async function quit(): Promise<void> {
  if (hasUnsavedEdits() && !(await confirm("Quit?", "Some edits are not saved.", "Quit"))) return;
  await call("quit");
  update({ ended: true, playing: false });
  window.close();
}

export const OPEN: Action = { label: "Open…", keys: ["Ctrl+O"], run: open };
export const QUIT: Action = { label: "Quit", keys: ["Ctrl+Q", "Q"], run: quit };

export function fileMenu(setup: Setup): Menu {
  const canChange = !setup.immutable;
  const newCanvas = (): void =>
    ask("New canvas", "Create", CANVAS_FIELDS, ({ size, color }) => call("canvas", { size, color }));
  return menu(
    "File",
    [OPEN, canChange && { label: "Canvas…", keys: ["Alt+N", "Ctrl+N"], run: newCanvas }],
    [
      { label: "Next", keys: ["Space"], run: (count) => advance(count) },
      { label: "Former", keys: ["Backspace"], run: (count) => advance(-count) },
      { label: "Next file", keys: ["PageDown"], run: (count) => stepFiles(count) },
      { label: "Former file", keys: ["PageUp"], run: (count) => stepFiles(-count) },
      { label: "Visual directory…", keys: ["D"], run: showDirectory },
    ],
    [
      canChange && { label: "Save…", keys: ["Ctrl+S"], enabled: hasPicture, run: () => save(setup) },
      { label: "Print…", keys: ["Ctrl+P"], enabled: hasPicture, run: () => window.print() },
      canChange && {
        label: "Delete…",
        keys: ["Ctrl+D"],
        enabled: () => currentEntry()?.path !== undefined,
        run: remove,
      },
    ],
    [QUIT],
  );
}
