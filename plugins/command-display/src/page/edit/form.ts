import { h } from "../dom.js";

export type Values = Readonly<Record<string, string>>;

export interface Field {
  readonly name: string;
  readonly label: string;
  /** `boolean` and `color` have controls of their own, and `image` and `file` offer the files within reach. */
  readonly kind?: string;
  readonly help?: string | undefined;
  readonly initial?: string | undefined;
  /** What an empty field means. */
  readonly placeholder?: string | undefined;
  readonly required?: boolean;
  readonly choices?: readonly string[] | undefined;
  /** The ends of a slider. Other numbers can still be typed. */
  readonly range?: readonly [least: number, most: number] | undefined;
  /** What follows a number that the slider gives. */
  readonly unit?: string | undefined;
}

/** The list of suggestions for fields that take a file. */
export const fileList = h("datalist", { id: "files" });

const SLIDER_STEPS = 100;
const HEX_COLOR = /^#[\da-f]{6}$/i;

/** The named control holds the value, as text. A slider or a colour well beside it is a second way to set it. */
export function renderField(field: Field): HTMLElement {
  const id = `field-${field.name}`;
  const control = controlFor(field, id);
  return h(
    "div",
    { class: `field ${field.kind === "boolean" ? "switch" : ""}` },
    h("label", { for: id }, field.label),
    h("div", { class: "controls" }, control instanceof HTMLInputElement && companionOf(field, control), control),
    field.help && h("small", {}, field.help),
  );
}

function controlFor(field: Field, id: string): HTMLElement {
  const { name, kind, choices, initial, placeholder, required } = field;
  if (kind === "boolean") return h("input", { id, name, type: "checkbox", checked: initial === "true" });
  if (choices) {
    const options = choices.map((choice) => h("option", { selected: choice === initial }, choice));
    const blank = initial === undefined && !required && h("option", { value: "" }, placeholder ?? "Default");
    return h("select", { id, name }, blank, ...options);
  }
  const list = kind === "image" || kind === "file" ? fileList.id : undefined;
  return h("input", {
    id,
    name,
    value: initial,
    placeholder,
    required,
    list,
    autocomplete: "off",
    spellcheck: "false",
  });
}

function companionOf({ kind, range, label, unit = "" }: Field, text: HTMLInputElement): HTMLInputElement | undefined {
  if (kind === "color") return link(h("input", { type: "color", "aria-label": `${label} well` }), text, "", toHex);
  if (!range) return undefined;
  const [min, max] = range;
  const finest = 10 ** Math.floor(Math.log10((max - min) / SLIDER_STEPS));
  const step = kind === "integer" ? 1 : Math.min(1, finest);
  const slider = h("input", { type: "range", min, max, step, "aria-label": `${label} slider` });
  return link(slider, text, unit, (value) => String(Number.parseFloat(value) || min));
}

function link(
  companion: HTMLInputElement,
  text: HTMLInputElement,
  unit: string,
  fromText: (value: string) => string,
): HTMLInputElement {
  const follow = (): void => {
    companion.value = fromText(text.value || text.placeholder);
  };
  follow();
  text.addEventListener("input", follow);
  companion.addEventListener("input", () => {
    text.value = companion.value + unit;
  });
  return companion;
}

/** A colour well takes only #rrggbb, which a canvas gives for any opaque colour that CSS knows. */
function toHex(color: string): string {
  const probe = h("canvas").getContext("2d");
  if (probe) probe.fillStyle = color;
  return HEX_COLOR.test(String(probe?.fillStyle)) ? String(probe?.fillStyle) : "#000000";
}

export function valuesOf(form: HTMLFormElement): Values {
  const controls = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  return Object.fromEntries(
    controls.map(({ name, type, checked, value }) => [name, type === "checkbox" ? String(checked) : value]),
  );
}

export function setValues(form: HTMLFormElement, values: Values): void {
  for (const control of form.querySelectorAll<HTMLInputElement>("[name]")) {
    if (!Object.hasOwn(values, control.name)) continue;
    control.value = values[control.name];
    control.dispatchEvent(new Event("input"));
  }
}
