import { showDirectory } from "./chrome/directory.js";
import { toggleInformation } from "./chrome/inspectors.js";
import { closePanel, panel } from "./chrome/panel.js";
import { frameBar, notice, statusBar } from "./chrome/status.js";
import { complain, toasts } from "./chrome/toast.js";
import { h, type Icon, iconButton } from "./dom.js";
import { outlineArea } from "./edit/area.js";
import { crop } from "./edit/cutting-tools.js";
import { openTool } from "./edit/tool.js";
import { type Action, actionsOf, isEnabled, type Menu, menu, perform } from "./menus/action.js";
import { Catalogue } from "./menus/catalogue.js";
import { editMenu, operationMenus, REDO, resizingActions, UNDO } from "./menus/editing.js";
import { fileMenu, hasPicture, hasUnsavedEdits, reload } from "./menus/file.js";
import { followKeyboard } from "./menus/keyboard.js";
import { Menubar } from "./menus/menubar.js";
import { animateMenu, helpMenu, miscellanyMenu, searchActions, zoomActions } from "./menus/viewing.js";
import { applyPreferences } from "./preferences.js";
import type { Setup } from "./protocol.js";
import { call, listen } from "./server.js";
import { onChange, store, update, watch } from "./store.js";
import { adjustPlayback, togglePlay, toggleSlideShow } from "./view/player.js";
import { followPointer } from "./view/pointer.js";
import { magnifier } from "./view/probe.js";
import { viewport } from "./view/viewport.js";

function menusFor(setup: Setup): Menu[] {
  const { animate = false, immutable } = setup;
  const has = new Catalogue(setup.operations);
  const refresh: Action = { label: "Refresh", keys: ["@"], run: reload };
  const menus = [
    animate ? animateMenu() : fileMenu(setup),
    ...(immutable ? [] : [editMenu(has)]),
    menu("View", zoomActions(animate), immutable ? [] : resizingActions(has), [refresh]),
    ...(immutable ? [] : operationMenus(has)),
    miscellanyMenu(animate),
  ].filter((each) => actionsOf(each).length > 0);
  menus.push(helpMenu(menus));
  return menus;
}

function toolbar(menus: readonly Menu[], { animate, immutable }: Setup): HTMLElement {
  const button = (name: Icon, action: Action): HTMLElement => {
    const element = iconButton(name, action.label, () => perform(action));
    onChange(() => element.toggleAttribute("disabled", !isEnabled(action)));
    return element;
  };
  const cropping: Action = { label: "Crop", enabled: hasPicture, run: () => openTool(crop) };
  return h(
    "div",
    { class: "group tools" },
    ...(immutable ? [] : [button("undo", UNDO), button("redo", REDO), button("crop", cropping)]),
    !animate && button("grid", { label: "Visual directory", run: showDirectory }),
    button("info", { label: "Information and histogram", enabled: hasPicture, run: toggleInformation }),
    button("search", { label: "Find a command", run: () => searchActions(menus) }),
  );
}

function followStore(): void {
  onChange(() => {
    viewport.refresh();
    document.body.classList.toggle("ended", store.ended);
    document.body.ariaBusy = String(store.busy > 0);
  });
  viewport.overlays.add((pen, camera) => store.region && outlineArea(pen, camera, store.region));
  watch(
    () => store.region,
    () => viewport.redraw(),
  );
  // A tool's values are about the picture for which it was opened.
  watch(
    () => store.state.document?.id,
    () => panel.querySelector("form") && closePanel(),
  );
}

function present({ animate, backdrop, slideSeconds, pauseSeconds = 0 }: Setup): void {
  if (backdrop !== undefined) {
    document.body.classList.add("backdrop");
    viewport.element.style.background = backdrop;
  }
  adjustPlayback({ pauseSeconds });
  if (slideSeconds !== undefined) toggleSlideShow(slideSeconds).catch(complain);
  if (!animate) return;
  watch(() => store.state.document?.id, togglePlay);
  togglePlay();
}

applyPreferences();
listen();
const setup = await call("setup");
update({ hasEscapes: setup.hasEscapes });
const menus = menusFor(setup);
const menubar = new Menubar(menus);
document.body.append(
  h("header", { class: "bar top" }, menubar.element, toolbar(menus, setup)),
  h("main", {}, h("div", { class: "stage" }, viewport.element, magnifier, notice(), toasts), panel),
  frameBar(),
  statusBar(),
);
followStore();
followPointer();
followKeyboard([...menus.flatMap(actionsOf), { label: "Menus", keys: ["M"], run: () => menubar.open(0) }], setup);
addEventListener("beforeunload", (event) => hasUnsavedEdits() && !store.ended && event.preventDefault());
viewport.element.focus();
// The first view is fitted to the window, whose size is known only once it has been laid out.
viewport.move(viewport.camera.reframed(viewport.camera.picture, viewport.element.getBoundingClientRect()));
present(setup);
