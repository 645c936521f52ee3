import { h, pen } from "../dom.js";
import type { EntryState } from "../protocol.js";
import { call, fetchPixels } from "../server.js";
import { store } from "../store.js";
import { openDialog } from "./dialog.js";
import { complain } from "./toast.js";

async function drawThumbnail(canvas: HTMLCanvasElement): Promise<void> {
  const pixels = await fetchPixels(`thumbnail/${canvas.dataset.entry}`);
  pen(Object.assign(canvas, { width: pixels.width, height: pixels.height })).putImageData(pixels, 0, 0);
}

/** Every entry as a thumbnail. Only those that scroll into view are read. */
export function showDirectory(): void {
  const observer = new IntersectionObserver((sightings) => {
    for (const { target } of sightings.filter(({ isIntersecting }) => isIntersecting)) {
      observer.unobserve(target);
      drawThumbnail(target as HTMLCanvasElement).catch(() => target.replaceWith(h("em", {}, "Cannot be read")));
    }
  });
  const render = ({ id, name, unsaved }: EntryState, index: number): HTMLButtonElement => {
    const canvas = h("canvas", { "data-entry": id });
    observer.observe(canvas);
    const onclick = (): void => {
      dialog.close();
      call("show", { index }).catch(complain);
    };
    const isCurrent = index === store.state.index;
    const attributes = { onclick, title: name, autofocus: isCurrent, "aria-current": isCurrent && "true" };
    return h("button", attributes, canvas, h("span", {}, unsaved ? `${name} •` : name));
  };
  const cards = store.state.entries.map(render);
  const onkeydown = (event: KeyboardEvent): void => {
    const columns = cards.filter(({ offsetTop }) => offsetTop === cards[0].offsetTop).length;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    cards[cards.indexOf(event.target as HTMLButtonElement) + step]?.focus();
  };
  const dialog = openDialog("Visual directory", h("div", { class: "directory", onkeydown }, ...cards));
  dialog.addEventListener("close", () => observer.disconnect());
}
