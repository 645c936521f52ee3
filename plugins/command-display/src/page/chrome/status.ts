// The bars round the picture, which follow the store.
import { h, icon, iconButton } from "../dom.js";
import { formatArea } from "../edit/area.js";
import { reverse, ZOOM_STEP, zoomBy } from "../menus/viewing.js";
import { currentFrame, frames, onChange, store, update, watch } from "../store.js";
import { playback, stepFiles, stepFrames, togglePlay } from "../view/player.js";
import { readout } from "../view/probe.js";
import { viewport } from "../view/viewport.js";
import { complain } from "./toast.js";

const PERCENT = 100;
const SPEED_DIGITS = 2;

export function statusBar(): HTMLElement {
  const count = h("span");
  const files = h(
    "span",
    { class: "group" },
    iconButton("previous", "Former file", () => stepFiles(-1).catch(complain)),
    count,
    iconButton("next", "Next file", () => stepFiles(1).catch(complain)),
  );
  const name = h("strong", { class: "name" });
  const size = h("span", { class: "size" });
  const region = h("button", {
    class: "chip",
    title: "Clear the region",
    onclick: () => update({ region: undefined }),
  });
  const scale = h("button", { class: "scale", title: "Original size", onclick: () => viewport.zoom(1) });
  const zoom = h(
    "span",
    { class: "group" },
    iconButton("minus", "Zoom out", () => zoomBy(1 / ZOOM_STEP)),
    scale,
    iconButton("plus", "Zoom in", () => zoomBy(ZOOM_STEP)),
    iconButton("fit", "Fit to window", () => viewport.fit()),
  );
  onChange(() => {
    const { entries, index, document: shown } = store.state;
    const { width, height } = viewport.scene ?? currentFrame();
    const title = `${shown?.title ?? entries[index]?.name ?? "No picture"}${entries[index]?.unsaved ? " •" : ""}`;
    files.hidden = entries.length < 2;
    region.hidden = !store.region;
    setText(count, `${index + 1} / ${entries.length}`);
    setText(name, title);
    setText(size, shown ? `${width} × ${height}` : "");
    setText(region, store.region ? `Region ${formatArea(store.region)} ×` : "");
    setText(scale, `${Math.round(viewport.camera.scale * PERCENT)}%`);
    if (document.title !== title) document.title = title;
  });
  return h("footer", { class: "bar status" }, files, name, size, region, h("span", { class: "spacer" }), readout, zoom);
}

/** For a file with several frames or pages. */
export function frameBar(): HTMLElement {
  const play = iconButton("play", "Play or pause", togglePlay);
  const turn = iconButton("reverse", "Reverse", reverse);
  const oninput = (): void => update({ playing: false, frame: slider.valueAsNumber });
  const slider = h("input", { type: "range", min: 0, "aria-label": "Frame", oninput });
  const count = h("span", { class: "frame-count" });
  const back = iconButton("previous", "Former frame", () => stepFrames(-1));
  const forth = iconButton("next", "Next frame", () => stepFrames(1));
  const bar = h("div", { class: "bar frames", hidden: true }, back, play, forth, turn, slider, count);
  watch(
    () => store.playing,
    () => play.replaceChildren(icon(store.playing ? "pause" : "play")),
  );
  onChange(() => {
    const speed = Number(playback.speed.toFixed(SPEED_DIGITS));
    bar.hidden = frames().length < 2;
    turn.ariaPressed = String(playback.direction < 0);
    Object.assign(slider, { max: frames().length - 1, value: store.frame });
    setText(count, `${speed === 1 ? "" : `${speed}× · `}${store.frame + 1} / ${frames().length}`);
  });
  return bar;
}

/** Says why there is no picture. */
export function notice(): HTMLElement {
  const element = h("p", { class: "notice", role: "alert" });
  onChange(() =>
    setText(element, store.ended ? "The viewer has ended. You can close this page." : (store.state.problem ?? "")),
  );
  return element;
}

/** Leaves the same text alone, so that it is not announced again or deselected. */
function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
