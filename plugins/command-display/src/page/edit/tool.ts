// A tool is a form in the side panel, and perhaps a drag on the picture that fills it in.
import type { Point, Step } from "@pixelwright/core";
import { closePanel, openPanel } from "../chrome/panel.js";
import { messageOf } from "../chrome/toast.js";
import { h } from "../dom.js";
import type { PictureState } from "../protocol.js";
import { call } from "../server.js";
import { store, update } from "../store.js";
import type { Camera } from "../view/camera.js";
import { takeDrags } from "../view/pointer.js";
import { type Overlay, viewport } from "../view/viewport.js";
import { type Field, fileList, renderField, setValues, type Values, valuesOf } from "./form.js";

export interface Tool {
  readonly title: string;
  readonly hint: string;
  readonly fields: readonly Field[];
  /** The word on the button. */
  readonly verb?: string;
  /** Whether the result is shown as the fields change. */
  readonly previews?: boolean;
  /** Whether a drag only measures: the picture holds still under it, and its outline goes when it ends. */
  readonly measures?: boolean;
  /** Whether each drag is applied at once, and the tool stays open for the next. */
  readonly paints?: boolean;
  /** The values that a drag gives. `before` are those from when it began. */
  drag?(path: readonly Point[], before: Values): Values;
  outline?(pen: CanvasRenderingContext2D, camera: Camera, values: Values): void;
  /** Runs before the steps are applied. */
  prepare?(values: Values): unknown;
  steps?(values: Values): Step[];
}

const PREVIEW_DELAY_MILLISECONDS = 60;

export const operate = (name: string, values: Values = {}): Step => ({ step: "operate", name, arguments: values });
export const set = (name: string, value: string): Step => ({ step: "set", name, value });

export function applyEdit(label: string, steps: readonly Step[]): Promise<void> {
  return call("edit", { edit: { label, steps }, frame: store.frame });
}

export async function openTool(tool: Tool): Promise<void> {
  if (tool.fields.some(({ kind }) => kind === "image" || kind === "file")) {
    fileList.replaceChildren(...(await call("files")).map((value) => h("option", { value })));
  }
  update({ playing: false });
  new OpenTool(tool).open();
}

class OpenTool {
  readonly #tool: Tool;
  readonly #problem = h("p", { class: "problem", role: "alert" });
  readonly #form: HTMLFormElement;
  #beforeDrag: Values = {};
  #timer: number | undefined;
  /** Rises with each request, so that a late answer can be told from the latest. */
  #asked = 0;
  #isApplying = false;
  #isDragging = false;

  constructor(tool: Tool) {
    this.#tool = tool;
    const cancel = h("button", { type: "button", onclick: closePanel }, tool.paints ? "Done" : "Cancel");
    const apply = h("button", { class: "primary" }, tool.verb ?? "Apply");
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      void this.#apply();
    };
    const parts = [h("p", { class: "hint" }, tool.hint), ...tool.fields.map(renderField), fileList, this.#problem];
    this.#form = h("form", { oninput: () => this.#changed(), onsubmit }, ...parts, h("footer", {}, cancel, apply));
  }

  open(): void {
    openPanel(this.#tool.title, this.#form, () => this.#closed());
    viewport.overlays.add(this.#overlay);
    if (this.#tool.drag) takeDrags((path, isDone) => this.#dragged(path, isDone));
    this.#form.querySelector<HTMLElement>("input, select")?.focus();
    this.#changed();
  }

  readonly #overlay: Overlay = (pen, camera) => {
    const { measures, paints, outline } = this.#tool;
    if (this.#isDragging || !(measures || paints)) outline?.(pen, camera, valuesOf(this.#form));
  };

  #closed(): void {
    this.#stopPreviewing();
    viewport.overlays.delete(this.#overlay);
    viewport.redraw();
    takeDrags(undefined);
    update({ preview: undefined });
  }

  #dragged(path: readonly Point[], isDone: boolean): void {
    this.#isDragging = !isDone;
    if (path.length === 1) this.#beforeDrag = valuesOf(this.#form);
    setValues(this.#form, this.#tool.drag?.(path, this.#beforeDrag) ?? {});
    this.#changed();
    if (!isDone) return;
    if (this.#tool.paints) {
      void this.#apply();
    } else {
      (this.#form.querySelector<HTMLElement>("input:invalid") ?? this.#form.querySelector("button.primary"))?.focus();
    }
  }

  #stopPreviewing(): void {
    clearTimeout(this.#timer);
    this.#asked++;
  }

  #changed(): void {
    viewport.redraw();
    this.#stopPreviewing();
    const holdsStill = this.#isDragging && this.#tool.measures;
    if (this.#tool.previews && !holdsStill) this.#timer = setTimeout(() => this.#preview(), PREVIEW_DELAY_MILLISECONDS);
  }

  async #preview(): Promise<void> {
    const asked = this.#asked;
    const outcome = await this.#askForPreview().then(
      (preview) => ({ preview, problem: "" }),
      (error) => ({ preview: undefined, problem: messageOf(error) }),
    );
    if (asked !== this.#asked) return;
    this.#problem.textContent = outcome.problem;
    update({ preview: outcome.preview });
  }

  async #askForPreview(): Promise<PictureState | undefined> {
    const steps = this.#form.checkValidity() ? this.#tool.steps?.(valuesOf(this.#form)) : undefined;
    return call("preview", { frame: store.frame, ...(steps && { edit: { label: this.#tool.title, steps } }) });
  }

  async #apply(): Promise<void> {
    const { title, paints, prepare, steps } = this.#tool;
    if ((this.#isApplying && !paints) || !this.#form.reportValidity()) return;
    this.#stopPreviewing();
    this.#isApplying = true;
    try {
      const values = valuesOf(this.#form);
      await prepare?.(values);
      if (steps) await applyEdit(title, steps(values));
      this.#problem.textContent = "";
      if (!paints && this.#form.isConnected) closePanel();
    } catch (error) {
      this.#problem.textContent = messageOf(error);
    }
    this.#isApplying = false;
  }
}
