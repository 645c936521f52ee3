import { defineSetting, param, type Setting } from "@pixelwright/core";

export const backdrop = defineSetting({
  name: "backdrop",
  summary: "Show the picture alone, on black or on -background.",
  value: param.boolean().default(false),
});

export const delay = defineSetting({
  name: "delay",
  summary: "Start a slide show, with this many hundredths of a second for each picture.",
  value: param.number({ min: 0 }).optional(),
});

export const geometry = defineSetting({
  name: "geometry",
  summary: "Zoom each picture to this size. Its pixels do not change.",
  value: param.geometry().optional(),
});

export const immutable = defineSetting({
  name: "immutable",
  summary: "Refuse to edit, save or delete.",
  value: param.boolean().default(false),
});

export const pause = defineSetting({
  name: "pause",
  summary: "Seconds to wait before the animation repeats.",
  value: param.number({ min: 0 }).optional(),
});

export const remote = defineSetting({
  name: "remote",
  summary: "Show this file in the viewer that is already running.",
  value: param.text().optional(),
});

export const title = defineSetting({
  name: "title",
  summary: "The title of the page, with % escapes.",
  value: param.text().optional(),
});

export const update = defineSetting({
  name: "update",
  summary: "Look at the file every so many seconds, and read it again when it has changed.",
  value: param.number({ min: 0 }).optional(),
});

export const window = defineSetting({
  name: "window",
  summary: "Not supported: a browser cannot paint another window's background.",
  value: param.text().optional(),
});

export const write = defineSetting({
  name: "write",
  summary: "When the viewer ends, write the picture on show to this file.",
  value: param.text().optional(),
});

const X11_VALUES = [
  "borderwidth",
  "colormap",
  "display",
  "foreground",
  "icongeometry",
  "map",
  "name",
  "text-font",
  "visual",
  "window-group",
  "window_group",
];
const X11_SWITCHES = ["iconic", "progress", "shared-memory", "use-pixmap", "usepixmap"];
const X11_SUMMARY = "Only for an X11 window: accepted, with a warning.";

/** Old scripts pass these, and should still show their pictures. */
export const X11_ONLY: readonly Setting[] = [
  ...X11_VALUES.map((name) => defineSetting({ name, summary: X11_SUMMARY, value: param.text().optional() })),
  ...X11_SWITCHES.map((name) => defineSetting({ name, summary: X11_SUMMARY, value: param.boolean().optional() })),
];
