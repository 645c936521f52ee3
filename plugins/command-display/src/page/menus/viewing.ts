import { ask, inform, pick } from "../chrome/dialog.js";
import { toggleInformation } from "../chrome/inspectors.js";
import { h } from "../dom.js";
import type { Field } from "../edit/form.js";
import { BACKGROUNDS, preferences, setPreferences, THEMES } from "../preferences.js";
import { store } from "../store.js";
import { adjustPlayback, playback, stepFrames, togglePlay, toggleSlideShow } from "../view/player.js";
import { magnifier, toggleMagnifier } from "../view/probe.js";
import { viewport } from "../view/viewport.js";
import { type Action, actionsOf, isEnabled, type Menu, menu, perform } from "./action.js";
import { hasPicture, OPEN, QUIT } from "./file.js";

const SPEED_STEP = Math.SQRT2;
export const ZOOM_STEP = Math.SQRT2;

const GESTURES = [
  ["Zoom", "Wheel, pinch or double click"],
  ["Pan", "Drag, or the arrows; with a tool, Shift and drag"],
  ["Trim one pixel", "Alt and an arrow"],
  ["In the magnifier", "The arrows move; 1 to 9 magnify"],
  ["Menus", "M, or Tab"],
];

export const zoomBy = (factor: number): void => viewport.zoom(viewport.camera.scale * factor);
export const reverse = (): void => adjustPlayback({ direction: playback.direction === 1 ? -1 : 1 });

/** In an animation, < and > are for its speed. */
export function zoomActions(isAnimation: boolean): Action[] {
  return [
    { label: "Fit to window", keys: ["0"], run: () => viewport.fit() },
    { label: "Half size", keys: isAnimation ? [] : ["<"], run: () => zoomBy(1 / 2) },
    { label: "Original size", keys: ["-"], run: () => viewport.zoom(1) },
    { label: "Double size", keys: isAnimation ? [] : [">"], run: () => zoomBy(2) },
    { label: "Zoom in", keys: ["Ctrl+=", "Ctrl++"], run: () => zoomBy(ZOOM_STEP) },
    { label: "Zoom out", keys: ["Ctrl+-"], run: () => zoomBy(1 / ZOOM_STEP) },
    { label: "Full screen", keys: ["F"], run: toggleFullScreen },
  ];
}

function toggleFullScreen(): Promise<void> {
  return document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
}

export function animateMenu(): Menu {
  const toggle = (label: string, key: string, name: "repeat" | "autoReverse"): Action => {
    return {
      label,
      keys: [key],
      checked: () => playback[name],
      run: () => adjustPlayback({ [name]: !playback[name] }),
    };
  };
  return menu(
    "Animate",
    [OPEN],
    [
      { label: "Play", keys: ["P"], checked: () => store.playing, run: togglePlay },
      { label: "Step", keys: ["Space"], run: (count) => stepFrames(count * playback.direction) },
      { label: "Step back", keys: ["Backspace"], run: (count) => stepFrames(-count * playback.direction) },
    ],
    [
      toggle("Repeat", "L", "repeat"),
      toggle("Auto reverse", "A", "autoReverse"),
      { label: "Reverse", keys: ["R"], checked: () => playback.direction < 0, run: reverse },
    ],
    [
      { label: "Faster", keys: ["<"], run: () => adjustPlayback({ speed: playback.speed * SPEED_STEP }) },
      { label: "Slower", keys: [">"], run: () => adjustPlayback({ speed: playback.speed / SPEED_STEP }) },
    ],
    [QUIT],
  );
}

function toggleMatte(): void {
  viewport.matte = !viewport.matte;
  viewport.refresh();
}

function askPreferences(): void {
  const { theme, background, slideSeconds } = preferences;
  const fields: Field[] = [
    { name: "theme", label: "Theme", choices: THEMES, initial: theme },
    { name: "background", label: "Behind transparency", choices: BACKGROUNDS, initial: background },
    { name: "slideSeconds", label: "Seconds for each slide", initial: slideSeconds, range: [1, 30], required: true },
  ];
  ask("Preferences", "Save", fields, (values) => {
    if (!(Number(values.slideSeconds) > 0)) throw new Error("Expected a number of seconds above 0.");
    setPreferences(values);
  });
}

function nextBackground(): void {
  setPreferences({ background: BACKGROUNDS[(BACKGROUNDS.indexOf(preferences.background) + 1) % BACKGROUNDS.length] });
}

export function miscellanyMenu(isAnimation: boolean): Menu {
  const slideShow: Action = {
    label: "Slide show",
    keys: [","],
    checked: () => playback.slideShow !== undefined,
    run: () => toggleSlideShow(Number(preferences.slideSeconds)),
  };
  return menu(
    "Miscellany",
    [
      { label: "Information and histogram", keys: ["?", "I"], enabled: hasPicture, run: toggleInformation },
      { label: "Magnifier", keys: ["+"], checked: () => !magnifier.hidden, run: toggleMagnifier },
      { label: "Show matte", checked: () => viewport.matte, run: toggleMatte },
      { label: "Change background", keys: ["B"], run: nextBackground },
    ],
    isAnimation
      ? []
      : [slideShow, { label: "Play frames", keys: ["P"], checked: () => store.playing, run: togglePlay }],
    [{ label: "Preferences…", run: askPreferences }],
  );
}

export function searchActions(menus: readonly Menu[]): void {
  const choices = menus.flatMap(actionsOf).filter(isEnabled);
  pick(
    "Find a command",
    choices.map((action) => ({ label: action.label, detail: action.keys?.[0], choose: () => perform(action) })),
  );
}

function showOverview(menus: readonly Menu[]): void {
  const section = (title: string, rows: readonly (readonly string[])[]): HTMLElement[] => {
    const terms = rows.flatMap(([name, how]) => [h("dt", {}, name), h("dd", {}, how)]);
    return rows.length === 0 ? [] : [h("section", {}, h("h3", {}, title), h("dl", {}, ...terms))];
  };
  const keyRows = (each: Menu): string[][] =>
    actionsOf(each).flatMap(({ label, keys }) => (keys?.length ? [[label, keys[0]]] : []));
  const sections = [
    ...section("The picture", GESTURES),
    ...menus.flatMap((each) => section(each.title, keyRows(each))),
  ];
  inform("Keys and gestures", h("div", { class: "overview", tabindex: 0 }, ...sections));
}

/** `menus` is read when an action runs, so it may come to hold this menu too. */
export function helpMenu(menus: readonly Menu[]): Menu {
  const about = "This page is served from your own computer by Pixelwright. Closing it ends the command.";
  return menu("Help", [
    { label: "Keys and gestures", keys: ["F1"], run: () => showOverview(menus) },
    { label: "Find a command…", keys: ["Ctrl+K"], run: () => searchActions(menus) },
    { label: "About", run: () => inform("Pixelwright", h("p", {}, about)) },
  ]);
}
