// Where the traditional menus put each operation, with its key and a value to start from.
import { toggleHistory } from "../chrome/inspectors.js";
import * as cutting from "../edit/cutting-tools.js";
import type { Starts } from "../edit/operation.js";
import * as painting from "../edit/painting-tools.js";
import { applyEdit, openTool, operate } from "../edit/tool.js";
import { call } from "../server.js";
import { currentFrame, store } from "../store.js";
import { viewport } from "../view/viewport.js";
import { type Action, type Menu, menu } from "./action.js";
import type { Catalogue } from "./catalogue.js";
import { copyCommand, hasPicture } from "./file.js";

const position = (): number => store.state.document?.position ?? 0;
const travel = (to: number): Promise<void> => call("travel", { position: to });

export const UNDO: Action = {
  label: "Undo",
  keys: ["Ctrl+Z"],
  enabled: () => position() > 0,
  run: () => travel(position() - 1),
};
export const REDO: Action = {
  label: "Redo",
  keys: ["Ctrl+Shift+Z", "Ctrl+R", "Ctrl+Y"],
  enabled: () => position() < (store.state.document?.history.length ?? 0),
  run: () => travel(position() + 1),
};

export function editMenu(has: Catalogue): Menu {
  const paste = has.tool("composite", "Paste", "Ctrl+V", (operation) => painting.composite(operation, true));
  return menu(
    "Edit",
    [UNDO, REDO, { label: "History", keys: ["Y"], run: toggleHistory }],
    [
      has.using("operator", "Cut…", "Ctrl+X", () => openTool(cutting.cut)),
      { label: "Copy…", keys: ["Ctrl+C"], enabled: hasPicture, run: () => openTool(cutting.copy) },
      paste && { ...paste, enabled: () => hasPicture() && store.state.clipboard !== undefined },
    ],
    [{ label: "Copy as command", keys: ["Shift+K"], enabled: hasPicture, run: copyCommand }],
  );
}

async function applyZoom(): Promise<void> {
  const { width, height } = currentFrame();
  const size = [width, height].map((side) => Math.max(1, Math.round(side * viewport.camera.scale)));
  await applyEdit("Resize", [operate("resize", { geometry: `${size.join("x")}!` })]);
  viewport.zoom(1);
}

export function resizingActions(has: Catalogue): (Action | undefined)[] {
  return [
    has.form("resize", "Resize", "%", { geometry: ["50%"] }),
    has.using("resize", "Apply zoom as size", "Shift+A", applyZoom),
    { label: "Restore", enabled: () => position() > 0, run: () => travel(0) },
  ];
}

function transformMenu(has: Catalogue): Menu {
  return menu(
    "Transform",
    [
      has.tool("crop", "Crop", "C", cutting.crop),
      has.tool("chop", "Chop", "[", cutting.chop),
      has.now("trim", "Trim edges", "T"),
    ],
    [has.now("flop", "Flop", "H"), has.now("flip", "Flip", "V")],
    [
      has.now("rotate", "Rotate right", "/", { degrees: "90" }),
      has.now("rotate", "Rotate left", "\\", { degrees: "-90" }),
      has.tool("rotate", "Rotate", "*", cutting.rotate),
      has.form("shear", "Shear", "S", { x: ["15", -60, 60], y: ["0", -60, 60] }),
      has.form("roll", "Roll", "R", { offset: ["+20+20"] }),
    ],
  );
}

function enhanceMenu(has: Catalogue): Menu {
  const modulation: Starts = { brightness: ["100", 0, 200], saturation: ["100", 0, 200], hue: ["100", 0, 200] };
  const modulate = has.form("modulate", "Brightness, saturation, hue", undefined, modulation);
  return menu(
    "Enhance",
    [
      modulate && { ...modulate, keys: ["Shift+L", "Shift+S", "Shift+H"] },
      has.form("gamma", "Gamma", "Shift+G", { gamma: ["1.4", 0.1, 4] }),
      has.form("level", "Levels", "L", { gamma: ["1", 0.1, 4], white: ["100%"] }),
    ],
    [
      has.now("contrast", "Spiff", "Shift+C"),
      has.now("contrast", "Dull", "Shift+Z", { reduce: "true" }),
      has.now("equalize", "Equalize", "="),
      has.now("normalize", "Normalize", "Shift+N"),
    ],
    [
      has.now("negate", "Negate", "~"),
      has.now("colorspace", "Greyscale", ".", { space: "Gray" }),
      has.form("colors", "Quantize", "#", { count: ["16", 2, 256] }),
    ],
  );
}

function effectsMenu(has: Catalogue): Menu {
  return menu(
    "Effects",
    [
      has.form("sharpen", "Sharpen", "F6", { sigma: ["1", 0.1, 10] }),
      has.form("blur", "Blur", "F7", { sigma: ["2", 0.1, 20] }),
    ],
    [
      has.now("despeckle", "Despeckle", "F2"),
      has.form("reduceNoise", "Reduce noise", "F4", { radius: ["1", 0, 8] }),
      has.form("addNoise", "Add noise", "F5"),
    ],
    [
      has.form("emboss", "Emboss", "F3"),
      has.form("threshold", "Threshold", "F8", { level: ["50%"] }),
      has.form("edge", "Edge detect", "F9", { radius: ["1", 0, 8] }),
      has.form("spread", "Spread", "F10", { radius: ["3", 0, 20] }),
      has.form("shade", "Shade", "F11", { azimuth: ["30", 0, 360], elevation: ["30", 0, 90] }),
      has.form("raise", "Raise", "F12", { geometry: ["6x6"] }),
      has.form("segment", "Segment", "F13"),
    ],
  );
}

function specialEffectsMenu(has: Catalogue): Menu {
  return menu("F/X", [
    has.form("solarize", "Solarize"),
    has.form("swirl", "Swirl", "Alt+S", { degrees: ["60", -360, 360] }),
    has.form("implode", "Implode", "Alt+I", { amount: ["0.3", -2, 1] }),
    has.form("wave", "Wave", "Alt+W"),
    has.form("paint", "Oil paint", "Alt+O", { radius: ["3", 1, 10] }),
    has.form("charcoal", "Charcoal", "Alt+C"),
  ]);
}

function imageEditMenu(has: Catalogue): Menu {
  return menu(
    "Image Edit",
    [
      has.tool("draw", "Annotate", "Alt+A", painting.annotate),
      has.tool("draw", "Draw", "Alt+D", painting.draw),
      has.tool("draw", "Colour", "Alt+P", painting.color),
      has.tool("draw", "Matte", "Alt+M", painting.matte),
      has.tool("composite", "Composite", "Alt+X", (operation) => painting.composite(operation, false)),
    ],
    [
      has.form("border", "Add border", "Alt+B", { geometry: ["6x6"] }),
      has.form("frame", "Add frame", "Alt+F", { geometry: ["15x15+3+3"] }),
      has.tool("comment", "Comment", "!", painting.comment),
    ],
    [{ label: "Region of interest…", keys: ["Ctrl+A"], enabled: hasPicture, run: () => openTool(cutting.region) }],
  );
}

/** Call this last, since it ends with a menu of whatever is left. */
export function operationMenus(has: Catalogue): Menu[] {
  return [
    transformMenu(has),
    enhanceMenu(has),
    effectsMenu(has),
    specialEffectsMenu(has),
    imageEditMenu(has),
    has.rest(),
  ];
}
