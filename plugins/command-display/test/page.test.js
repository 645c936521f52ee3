import { readFileSync } from "node:fs";
import path from "node:path";
import { findProgram, testWith } from "@pixelwright/testkit";
import test from "ava";
import { read } from "pixelwright";
import { PNG } from "pngjs";
import { folderWith, gradient, paste, pixelwright, png, startViewer } from "./helpers.js";

const inChromium = testWith(test.serial, "chromium");
const PATIENCE_MILLISECONDS = 60_000;

let launching;

async function openPage(t, address, prepare = () => {}) {
  const { chromium } = await import("playwright-core");
  launching ??= chromium.launch({ executablePath: findProgram("chromium") });
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await (await launching).newPage({ viewport: { width: 1000, height: 640 }, permissions });
  t.teardown(() => page.close());
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  page.on("pageerror", (error) => t.fail(error.message));
  await prepare(page);
  await page.goto(address);
  return page;
}

test.after.always(async () => (await launching)?.close());

const shows = (page, selector, text) => page.locator(selector).getByText(text, { exact: true }).waitFor();
const pictureIn = (folder, name) => PNG.sync.read(readFileSync(path.join(folder, name)));

/** Waits until the pixel at an offset from the middle of the window has this colour. */
function showsColor(page, color, offset = [0, 0]) {
  return page.waitForFunction(
    ([wanted, [x, y]]) => {
      const canvas = document.querySelector(".viewport canvas");
      const pixel = canvas?.getContext("2d").getImageData(canvas.width / 2 + x, canvas.height / 2 + y, 1, 1);
      return String(pixel?.data) === String(wanted);
    },
    [color, offset],
  );
}

/** Waits until the picture has made room for the panel. */
const hasPanelOpen = (page) =>
  page.waitForFunction(() => document.querySelector(".viewport canvas").width < innerWidth);

async function choose(page, menu, item) {
  await page.getByRole("menuitem", { name: menu, exact: true }).click();
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

/** Offsets are from the middle of the window. */
async function drag(page, from, to) {
  const { x, y, width, height } = await page.locator(".viewport").boundingBox();
  await page.mouse.move(x + width / 2 + from[0], y + height / 2 + from[1]);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + to[0], y + height / 2 + to[1], { steps: 2 });
  await page.mouse.up();
}

async function saveAs(page, name) {
  await page.keyboard.press("Control+s");
  await page.getByRole("textbox", { name: "File" }).fill(name);
  await page.keyboard.press("Enter");
}

async function runCopiedCommand(page, folder) {
  await choose(page, "Edit", "Copy as command");
  await shows(page, "dialog", "This is on the clipboard.");
  await paste(folder, await page.evaluate(() => navigator.clipboard.readText()));
  await page.keyboard.press("Escape");
}

inChromium("zoom, filter, crop, undo and save give the pixels of the copied command", async (t) => {
  const folder = folderWith({ "a b.png": png(120, 80), "old.png": png(1, 1) });
  const { address, exit } = await startViewer(t, folder, ["display", "a b.png"]);
  const page = await openPage(t, address);
  await showsColor(page, gradient(60, 40));
  await page.keyboard.press(">");
  await shows(page, ".status", "200%");
  await showsColor(page, gradient(70, 45), [20, 10]);

  await choose(page, "Enhance", "Gamma…");
  await page.getByRole("textbox", { name: "Gamma" }).fill("2");
  const brightened = (x, y) => gradient(x, y).map((sample) => Math.round(255 * Math.sqrt(sample / 255)));
  await showsColor(page, brightened(60, 40));
  await page.keyboard.press("Enter");
  await page.locator(".panel").waitFor({ state: "hidden" });

  await page.keyboard.press("c");
  await page.getByRole("heading", { name: "Crop" }).waitFor();
  await hasPanelOpen(page);
  await drag(page, [-80, -60], [20, 40]);
  await drag(page, [20, 0], [40, 0]);
  t.is(await page.getByLabel("Rectangle").inputValue(), "60x50+20+10");
  await page.keyboard.press("Enter");
  await shows(page, ".status", "60 × 50");
  await page.locator(".panel").waitFor({ state: "hidden" });
  await page.keyboard.press("/");
  await shows(page, ".status", "50 × 60");
  await page.keyboard.press("Control+z");
  await shows(page, ".status", "60 × 50");

  await saveAs(page, "old.png");
  await page.getByRole("button", { name: "Replace" }).waitFor();
  t.is(pictureIn(folder, "old.png").width, 1);
  await page.getByRole("button", { name: "Replace" }).click();
  await shows(page, ".toasts", "Saved old.png");
  await runCopiedCommand(page, folder);
  const saved = pictureIn(folder, "old.png");
  t.deepEqual([saved.width, saved.height, ...saved.data.subarray(0, 4)], [60, 50, ...brightened(20, 10)]);
  t.deepEqual(saved.data, pictureIn(folder, "a b-edited.png").data);
  await page.close();
  t.is((await exit).status, 0);
});

inChromium("the keyboard alone cuts, pastes and confines an operation, and names stay text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const folder = folderWith({ "a.png": png(8, 8), [`${markup}.png`]: png(40, 40) });
  const { address } = await startViewer(t, folder, ["display", "-comment", markup, "a.png", `${markup}.png`]);
  const page = await openPage(t, address);
  await shows(page, ".status", "8 × 8");
  await page.keyboard.press("Space");
  await shows(page, ".status", `${markup}.png`);
  await page.keyboard.press("?");
  await shows(page, ".information", markup);
  t.is(await page.locator("img").count(), 0);

  async function useTool(key, label, value) {
    await page.keyboard.press(key);
    await page.getByRole("textbox", { name: label }).fill(value);
    await page.keyboard.press("Enter");
    await page.locator(".panel").waitFor({ state: "hidden" });
  }
  await useTool("Control+x", "Rectangle", "5x5+10+10");
  await useTool("Control+v", "Position", "30,0");
  await useTool("Control+a", "Rectangle", "2x2+0+0");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("negate\n");
  await saveAs(page, "out.png");
  await shows(page, ".toasts", "Saved out.png");
  const { data } = pictureIn(folder, "out.png");
  const at = (x, y) => [...data.subarray((y * 40 + x) * 4).subarray(0, 4)];
  t.deepEqual([at(0, 0), at(2, 2), at(31, 1)], [[255, 255, 255, 255], gradient(2, 2), gradient(11, 11)]);
  t.is(at(12, 12)[3], 0);
  await runCopiedCommand(page, folder);
  t.deepEqual(pictureIn(folder, `${markup}-edited.png`).data, data);
});

inChromium("drawing, flooding and typed text come out as the copied command has them", async (t) => {
  const folder = folderWith({ "a.png": png(120, 80, () => [255, 255, 255, 255]) });
  const page = await openPage(t, (await startViewer(t, folder, ["display", "a.png"])).address);
  await choose(page, "Image Edit", "Draw…");
  await page.getByLabel("Shape").selectOption("Rectangle");
  await page.getByRole("textbox", { name: "Stroke", exact: true }).fill("blue");
  await hasPanelOpen(page);
  await drag(page, [-50, -30], [-10, 0]);
  await showsColor(page, [0, 0, 255, 255], [-30, 0]);
  await choose(page, "Image Edit", "Matte…");
  await drag(page, [-30, -15], [-30, -15]);
  await showsColor(page, [0, 0, 0, 0], [-30, -15]);

  const text = String.raw`@it's 5%w "a\n"`;
  for (const [item, label] of [
    ["Annotate…", "Text"],
    ["Comment…", "Comment"],
  ]) {
    await choose(page, "Image Edit", item);
    await page.getByRole("textbox", { name: label }).fill(text);
    await page.keyboard.press("Enter");
    await page.locator(".panel").waitFor({ state: "hidden" });
  }
  await saveAs(page, "out.png");
  await shows(page, ".toasts", "Saved out.png");
  await runCopiedCommand(page, folder);
  t.deepEqual(pictureIn(folder, "out.png").data, pictureIn(folder, "a-edited.png").data);
  const lettered = read(png(120, 80, () => [255, 255, 255, 255])).annotate(text, {
    x: 10,
    y: 40,
    pointsize: 7,
    fill: "#e5484d",
  });
  const rightHalf = ({ data }) => data.filter((_, at) => at % (120 * 4) >= 55 * 4);
  t.deepEqual(rightHalf(pictureIn(folder, "out.png")), rightHalf(PNG.sync.read(await lettered.toBuffer("png"))));
  t.is((await read(path.join(folder, "a-edited.png")).info()).attributes.comment, text);
});

inChromium("dragging chops, straightens and places, and noise repeats in the copied command", async (t) => {
  const folder = folderWith({ "a.png": png(120, 80), "dot.png": png(4, 4, () => [1, 2, 3, 255]) });
  const page = await openPage(t, (await startViewer(t, folder, ["display", "a.png"])).address);
  async function apply() {
    await page.locator(".panel .primary").click();
    await page.locator(".panel").waitFor({ state: "hidden" });
  }
  await choose(page, "Transform", "Chop…");
  await hasPanelOpen(page);
  await drag(page, [-10, 0], [10, 3]);
  await apply();
  await shows(page, ".status", "100 × 80");
  await showsColor(page, gradient(70, 40));

  await choose(page, "Image Edit", "Composite…");
  await page.getByLabel("File", { exact: true }).fill("dot.png");
  await hasPanelOpen(page);
  await drag(page, [0, 0], [30, 20]);
  await showsColor(page, [1, 2, 3, 255], [-19, -19]);
  await apply();
  await choose(page, "Transform", "Rotate…");
  await drag(page, [-40, 0], [40, 10]);
  t.is(await page.getByRole("textbox", { name: "Degrees" }).inputValue(), "-7.13");
  await apply();
  await choose(page, "Effects", "Add noise…");
  await apply();
  await saveAs(page, "out.png");
  await shows(page, ".toasts", "Saved out.png");
  await runCopiedCommand(page, folder);
  t.deepEqual(pictureIn(folder, "out.png").data, pictureIn(folder, "a-edited.png").data);
});

inChromium("an animation keeps its delays, disposal and loops, and can be stepped", async (t) => {
  const folder = folderWith({});
  const layers = [
    "-size",
    "20x20",
    "xc:red",
    "-size",
    "4x4",
    "-page",
    "20x20+8+8",
    "xc:blue",
    "-page",
    "20x20+0+0",
    "xc:lime",
  ];
  await pixelwright(folder, ["convert", ...layers, "-delay", "30", "-dispose", "None", "-loop", "1", "a.gif"]);
  const page = await openPage(t, (await startViewer(t, folder, ["animate", "a.gif"])).address);
  await shows(page, ".frames", "3 / 3");
  await showsColor(page, [0, 255, 0, 255], [-9, -9]);
  await showsColor(page, [0, 0, 255, 255]);
  await showsColor(page, [255, 0, 0, 255], [8, 8]);
  const started = Date.now();
  await page.keyboard.press("p");
  await showsColor(page, [255, 0, 0, 255]);
  await shows(page, ".frames", "3 / 3");
  t.true(Date.now() - started >= 600);
  await page.keyboard.press("r");
  await page.keyboard.press("Space");
  await shows(page, ".frames", "2 / 3");
});

/** Makes the page's timers wait for `endDelay`, so that no test depends on how fast the machine is. */
const holdDelays = (page) =>
  page.addInitScript(() => {
    const SHORTEST_HELD = 5000;
    const start = setTimeout;
    window.held = [];
    window.setTimeout = (work, milliseconds) =>
      milliseconds < SHORTEST_HELD || !milliseconds
        ? start(work, milliseconds)
        : window.held.push({ work, milliseconds });
  });

/** Ends the delay that the page is waiting out, and gives its length in seconds. */
async function endDelay(page) {
  await page.waitForFunction(() => window.held.length > 0);
  return page.evaluate(() => {
    const { work, milliseconds } = window.held.shift();
    work();
    return milliseconds / 1000;
  });
}

inChromium("a slide show goes round the files on a backdrop, until it is stopped", async (t) => {
  const folder = folderWith({ "a.png": png(8, 8), "b.png": png(6, 6) });
  const words = ["display", "-backdrop", "-background", "#102030", "-delay", "2000", "a.png", "b.png"];
  const page = await openPage(t, (await startViewer(t, folder, words)).address, holdDelays);
  let changes = 0;
  page.on("request", (request) => request.url().endsWith("/show") && changes++);
  for (const name of ["a.png", "b.png"]) {
    await shows(page, ".status", name);
    t.is(await endDelay(page), 20);
  }
  await shows(page, ".status", "a.png");
  await page.waitForFunction(() => window.held.length > 0);
  await page.keyboard.press(",");
  await endDelay(page);
  await page.keyboard.press("Space");
  await shows(page, ".status", "b.png");
  t.is(changes, 3);

  const styleOf = (selector, name) => page.locator(selector).evaluate((node, key) => getComputedStyle(node)[key], name);
  t.is(await styleOf(".viewport", "backgroundColor"), "rgb(16, 32, 48)");
  t.deepEqual(await page.locator(".viewport").boundingBox(), { x: 0, y: 0, ...page.viewportSize() });
  t.is(await styleOf(".status", "opacity"), "0");
  await page.locator(".status").hover();
  await page.waitForFunction(() => getComputedStyle(document.querySelector(".status")).opacity === "1");
});

inChromium("< and > make an animation faster and slower", async (t) => {
  const folder = folderWith({ "a.png": png(8, 8) });
  const words = ["animate", "-delay", "60000", "a.png", "a.png"];
  const page = await openPage(t, (await startViewer(t, folder, words)).address, holdDelays);
  // A frame is due so long after the last was due, and here no time passes, so the waits add up.
  let due = 0;
  async function minutesOfFrame(keysForNext) {
    await page.waitForFunction(() => window.held.length > 0);
    for (const key of keysForNext) await page.keyboard.press(key);
    const before = due;
    due = await endDelay(page);
    return Math.round((due - before) / 60);
  }
  t.deepEqual([await minutesOfFrame("<<"), await minutesOfFrame(">>>>"), await minutesOfFrame("")], [10, 5, 20]);
});
