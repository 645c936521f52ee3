// The panels that follow the picture: its facts and histogram, and its history.
import { h, pen } from "../dom.js";
import type { Facts } from "../protocol.js";
import { call } from "../server.js";
import { store, watch } from "../store.js";
import { togglePanel } from "./panel.js";
import { complain } from "./toast.js";

const CHANNEL_COLORS = ["#e03131", "#1f9d45", "#2457f5"];
const HISTOGRAM = { width: 512, height: 200 };

const information = h("div", { class: "information" });
const history = h("ol", { class: "history" });

function drawHistogram(histogram: Facts["histogram"]): HTMLCanvasElement {
  const canvas = h("canvas", { ...HISTOGRAM, role: "img", "aria-label": "Histogram" });
  const context = pen(canvas);
  const { width, height } = HISTOGRAM;
  const tallest = Math.max(...histogram.flat());
  context.globalCompositeOperation = "lighter";
  for (const [channel, counts] of histogram.entries()) {
    const step = width / counts.length;
    context.fillStyle = CHANNEL_COLORS[channel];
    // The square root keeps one large flat area from dwarfing all the rest.
    for (const [level, count] of counts.entries()) {
      context.fillRect(level * step, height, step, -height * Math.sqrt(count / tallest));
    }
  }
  return canvas;
}

const placeOnShow = (): string => `${store.state.document?.picture.revision} ${store.playing || store.frame}`;

async function fillInformation(): Promise<void> {
  const { document } = store.state;
  if (!information.isConnected || !document) return information.replaceChildren();
  const asked = placeOnShow();
  const { rows, histogram } = await call("facts", { revision: document.picture.revision, frame: store.frame });
  const terms = rows.flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]);
  if (asked === placeOnShow()) information.replaceChildren(drawHistogram(histogram), h("dl", {}, ...terms));
}

function fillHistory(): void {
  const { history: labels = [], position: current = 0 } = store.state.document ?? {};
  const hadFocus = history.contains(document.activeElement);
  const buttons = ["Original", ...labels].map((label, position) => {
    const onclick = (): unknown => call("travel", { position }).catch(complain);
    return h(
      "button",
      { onclick, class: position > current && "undone", "aria-current": position === current && "step" },
      label,
    );
  });
  history.replaceChildren(...buttons.map((button) => h("li", {}, button)));
  if (hadFocus) buttons[current].focus();
}

export function toggleInformation(): Promise<void> {
  togglePanel("Information", information);
  return fillInformation();
}

export function toggleHistory(): void {
  togglePanel("History", history);
  fillHistory();
}

watch(placeOnShow, () => {
  fillInformation().catch(complain);
  fillHistory();
});
