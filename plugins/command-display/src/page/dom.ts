type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | boolean | undefined | ((event: never) => unknown)>>;

/** Makes an element. A string always becomes text, so no file name or comment can become markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.replace(/^on/, ""), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

/** Strokes on a grid of 24. */
const ICONS = {
  previous: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  minus: "M5 12h14",
  plus: "M5 12h14M12 5v14",
  close: "M6 6l12 12M18 6L6 18",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  undo: "M9 5L4 10l5 5M4 10h11a5 5 0 010 10h-4",
  redo: "M15 5l5 5-5 5M20 10H9a5 5 0 000 10h4",
  crop: "M7 2v15h15M2 7h15v15",
  grid: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  info: "M12 3a9 9 0 100 18 9 9 0 000-18M12 11v5M12 8v.01",
  search: "M11 4a7 7 0 100 14 7 7 0 000-14M16 16l5 5",
  play: "M7 4l13 8-13 8z",
  pause: "M8 5v14M16 5v14",
  reverse: "M8 4L4 8l4 4M4 8h16M16 12l4 4-4 4M20 16H4",
};
export type Icon = keyof typeof ICONS;

const SVG = "http://www.w3.org/2000/svg";

export function icon(name: Icon): SVGElement {
  const drawing = document.createElementNS(SVG, "svg");
  drawing.setAttribute("viewBox", "0 0 24 24");
  drawing.setAttribute("aria-hidden", "true");
  drawing.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[name]);
  return drawing;
}

export function iconButton(name: Icon, label: string, onclick: () => unknown): HTMLButtonElement {
  return h("button", { type: "button", class: "icon", title: label, "aria-label": label, onclick }, icon(name));
}

export function pen(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return context;
}

/** `oilPaint` and `oil-paint` become "Oil paint". */
export function toLabel(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").replaceAll("-", " ");
  return words[0].toUpperCase() + words.slice(1).toLowerCase();
}

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);
