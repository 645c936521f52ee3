import { defineSetting, param, type Setting } from "@pixelwright/core";

export const display = defineSetting({
  name: "display",
  summary: "The X server to capture from, in place of the one that DISPLAY names.",
  value: param.text().optional(),
});

const flag = (name: string, summary: string): Setting<boolean> =>
  defineSetting({ name, summary, value: param.boolean().default(false) });

export const border = flag("border", "Include the window's border.");
export const descend = flag(
  "descend",
  "Read each subwindow with its own colours, where they differ from its parent's.",
);
export const frame = flag("frame", "Include the window manager's frame.");
export const screen = flag("screen", "Read the window's area from the screen, with whatever lies over it.");
export const silent = flag("silent", "Do not ring the bell.");

export const pause = defineSetting({
  name: "pause",
  summary: "Seconds to wait before each snapshot.",
  value: param.number({ min: 0, max: 86_400 }).default(0),
});

export const snaps = defineSetting({
  name: "snaps",
  summary: "How many snapshots to take.",
  value: param.integer({ min: 1 }).default(1),
});

export const window = defineSetting({
  name: "window",
  summary: "The window to capture: root, an id or a name. Left out, click a window or drag a rectangle.",
  value: param.text().optional(),
});
