// The tools that put something at a point of the picture.
import type { OperationInfo, Point, Step } from "@pixelwright/core";
import { CLIPBOARD } from "../protocol.js";
import { currentFrame, store } from "../store.js";
import { strokeVisibly } from "./area.js";
import type { Field, Values } from "./form.js";
import { fieldFor } from "./operation.js";
import { operate, set, type Tool } from "./tool.js";

const SHAPES = ["Freehand", "Line", "Rectangle", "Ellipse", "Polygon"];
const METHODS = ["Floodfill", "Point", "Replace", "FillToBorder", "Reset"];
const INK = "#e5484d";
const LINES_OF_TEXT = 12;
const STROKES_ACROSS = 200;

const POSITION: Field = { name: "at", label: "Position", placeholder: "x,y", required: true };
const METHOD: Field = { name: "method", label: "Method", choices: METHODS, required: true };
const FUZZ: Field = { name: "fuzz", label: "Fuzz", initial: "10%", range: [0, 100], unit: "%", required: true };
const BORDER: Field = { name: "border", label: "Border", kind: "color", help: "Where FillToBorder stops." };

const formatPoint = ({ x, y }: Point): string => `${Math.floor(x)},${Math.floor(y)}`;
const signed = (value: number): string => (value < 0 ? String(value) : `+${value}`);
const toLastPoint = (path: readonly Point[]): Values => ({ at: formatPoint(path[path.length - 1]) });
const colorField = (name: string, label: string, initial: string): Field => {
  return { name, label, kind: "color", initial, required: true };
};

/** The command line's options take only templates, so an edit must be one to have a spelling there. */
const asTemplate = (): Values => (store.hasEscapes ? { template: "true" } : {});

/** The template that gives exactly this text. An escape that gives nothing disarms a first @, and parts \ from n or r. */
function literal(text: string): string {
  return store.hasEscapes ? text.replaceAll("%", "%%").replace(/^(?=@)|(?<=\\)(?=[nr])/g, "%[]") : text;
}

function parsePoints(text: string): Point[] {
  return Array.from(text.matchAll(/(-?[\d.]+)\s*,\s*(-?[\d.]+)/g), ([, x, y]) => ({ x: Number(x), y: Number(y) }));
}

function requirePoint(text: string): Point {
  const [point] = parsePoints(text);
  if (!point) throw new Error(`Expected a point such as 10,20, found "${text}".`);
  return point;
}

function primitiveFor({ shape, points }: Values): string {
  const from = requirePoint(points);
  const path = parsePoints(points);
  const to = path[path.length - 1];
  if (shape === "Ellipse") {
    const radii = `${Math.abs(to.x - from.x) / 2},${Math.abs(to.y - from.y) / 2}`;
    return `ellipse ${(from.x + to.x) / 2},${(from.y + to.y) / 2} ${radii} 0,360`;
  }
  if (shape === "Rectangle") {
    const topLeft = `${Math.min(from.x, to.x)},${Math.min(from.y, to.y)}`;
    const bottomRight = `${Math.max(from.x, to.x)},${Math.max(from.y, to.y)}`;
    return `rectangle ${topLeft} ${bottomRight}`;
  }
  if (shape === "Line" || path.length <= 2) return `line ${formatPoint(from)} ${formatPoint(to)}`;
  return `${shape === "Polygon" ? "polygon" : "polyline"} ${path.map(formatPoint).join(" ")}`;
}

export function draw(): Tool {
  const width = String(Math.max(2, Math.round(currentFrame().width / STROKES_ACROSS)));
  return {
    title: "Draw",
    hint: "Drag on the picture. Each stroke can be undone.",
    paints: true,
    fields: [
      { name: "shape", label: "Shape", choices: SHAPES, required: true },
      colorField("stroke", "Stroke", INK),
      colorField("fill", "Fill", "none"),
      { name: "width", label: "Width", kind: "integer", initial: width, range: [1, 64], required: true },
      { name: "points", label: "Points", placeholder: "x,y x,y", required: true },
    ],
    drag(path, { shape }) {
      const kept = shape === "Freehand" || shape === "Polygon" ? path : [path[0], path[path.length - 1]];
      const points = kept.map(formatPoint).filter((point, index, all) => point !== all[index - 1]);
      return { points: points.join(" ") };
    },
    outline(pen, camera, { shape, points }) {
      const path = parsePoints(points).map((point) => camera.toWindow(point));
      const [from, to] = [path[0], path[path.length - 1]];
      const [across, down] = [to.x - from.x, to.y - from.y];
      if (shape === "Rectangle") {
        pen.rect(from.x, from.y, across, down);
      } else if (shape === "Ellipse") {
        const centre = { x: from.x + across / 2, y: from.y + down / 2 };
        pen.ellipse(centre.x, centre.y, Math.abs(across / 2), Math.abs(down / 2), 0, 0, 2 * Math.PI);
      } else {
        for (const { x, y } of path) pen.lineTo(x, y);
      }
      strokeVisibly(pen);
    },
    steps: (values) => [
      set("stroke", values.stroke),
      set("strokewidth", values.width),
      set("fill", values.fill),
      operate("draw", { mvg: `stroke-linecap round stroke-linejoin round ${primitiveFor(values)}`, ...asTemplate() }),
    ],
  };
}

/** Text as one string of a drawing. */
function quoteForDrawing(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

export function annotate(): Tool {
  const { width, height } = currentFrame();
  const size = Math.ceil(height / LINES_OF_TEXT);
  return {
    title: "Annotate",
    hint: "Type the text, and click or drag to place it.",
    previews: true,
    fields: [
      { name: "text", label: "Text", required: true },
      { name: "size", label: "Size", initial: String(size), range: [1, Math.ceil(height / 2) + 1], required: true },
      colorField("fill", "Colour", INK),
      { name: "font", label: "Font", placeholder: "Default" },
      { ...POSITION, initial: formatPoint({ x: width / LINES_OF_TEXT, y: height / 2 }) },
    ],
    drag: toLastPoint,
    steps: ({ text, size: points, fill, font, at }) => [
      ...(font ? [set("font", font)] : []),
      set("pointsize", points),
      set("fill", fill),
      operate("draw", {
        mvg: `text ${formatPoint(requirePoint(at))} ${quoteForDrawing(literal(text))}`,
        ...asTemplate(),
      }),
    ],
  };
}

function paintSteps(primitive: string, { at, method, fuzz, border }: Values): Step[] {
  const mvg = `${primitive} ${formatPoint(requirePoint(at))} ${method.toLowerCase()}`;
  return [
    set("fuzz", fuzz),
    ...(border ? [set("bordercolor", border)] : []),
    operate("draw", { mvg, ...asTemplate() }),
  ];
}

export const color: Tool = {
  title: "Colour",
  hint: "Click the pixels to recolour.",
  paints: true,
  fields: [colorField("fill", "Colour", INK), METHOD, FUZZ, BORDER, POSITION],
  drag: toLastPoint,
  steps: (values) => [set("fill", values.fill), ...paintSteps("color", values)],
};

export const matte: Tool = {
  title: "Matte",
  hint: "Click the pixels to make transparent.",
  paints: true,
  fields: [METHOD, FUZZ, BORDER, POSITION],
  drag: toLastPoint,
  steps: (values) => [operate("matte"), ...paintSteps("matte", values)],
};

/** Lays a file on the picture or, to paste, the part that was copied. */
export function composite({ parameters }: OperationInfo, isPaste: boolean): Tool {
  const file: Field = { name: "overlay", label: "File", kind: "image", required: true };
  return {
    title: isPaste ? "Paste" : "Composite",
    hint: "Click to place its corner, or drag to move it.",
    previews: true,
    fields: [...(isPaste ? [] : [file]), fieldFor("compose", parameters.compose), { ...POSITION, initial: "0,0" }],
    drag(path, before) {
      const [from, to] = [path[0], path[path.length - 1]];
      const [start = from] = parsePoints(before.at);
      if (path.length === 1) return before;
      if (from.x === to.x && from.y === to.y) return toLastPoint(path);
      return { at: formatPoint({ x: start.x + to.x - from.x, y: start.y + to.y - from.y }) };
    },
    steps({ overlay = CLIPBOARD, compose, at }) {
      const { x, y } = requirePoint(at);
      return [operate("composite", { overlay, geometry: signed(x) + signed(y), ...(compose && { compose }) })];
    },
  };
}

export const comment: Tool = {
  title: "Comment",
  hint: "Stored with the picture, in the formats that have room for it.",
  fields: [{ name: "text", label: "Comment", required: true }],
  steps: ({ text }) => [operate("comment", { text: literal(text), ...asTemplate() })],
};
