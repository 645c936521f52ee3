import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import test from "ava";
import { displayImages, read } from "pixelwright";
import { PNG } from "pngjs";
import { clientOf, folderWith, gradient, paste, pixelwright, png, startViewer, within } from "./helpers.js";

const PAGE = readFileSync(new URL("../../../docs/viewer.md", import.meta.url), "utf8");
const CLIPBOARD = ":clipboard:";

const operate = (name, values = {}) => ({ step: "operate", name, arguments: values });
const pixelsIn = (folder, name) => PNG.sync.read(readFileSync(path.join(folder, name))).data;

async function statusOf(address, headers) {
  const [response] = await once(get(address, { headers }), "response");
  response.resume();
  return response.statusCode;
}

test("the page reaches only its own folder, and only with the token, host and origin", async (t) => {
  const folder = folderWith({ "a.png": png(4, 4), "b.png": png(2, 2), "../private.png": png(3, 3) });
  symlinkSync("../private.png", path.join(folder, "link.png"));
  const { address, call, edit } = await startViewer(t, folder, ["display", "a.png"]);
  const { origin, port } = new URL(address);
  t.is(await statusOf(address, { origin }), 200);
  t.is(await statusOf(`${origin}/`), 403);
  t.is(await statusOf(`${origin}/${"a".repeat(32)}/main.js`), 403);
  t.is(await statusOf(address, { host: `pictures.example:${port}` }), 403);
  t.is(await statusOf(address, { origin: "http://pictures.example" }), 403);

  t.deepEqual((await call("files")).result, [path.join(folder, "a.png"), path.join(folder, "b.png")]);
  for (const name of ["../private.png", "link.png"]) {
    t.regex((await call("open", { path: name })).error, /reaches only/);
    t.regex((await call("save", { path: name, overwrite: true })).error, /reaches only/);
    t.regex((await edit(operate("map", { palette: name }))).error, /reaches only/);
  }
  t.regex((await edit({ step: "write", to: { path: "../out.png" } })).error, /expected a setting or an operation/);
  t.regex((await edit(operate("comment", { text: "@../private.png", template: "true" }))).error, /names a file/);
  t.regex((await call("save", { path: ".profile", overwrite: true })).error, /suffix/);
  t.is((await call("open", { path: "b.png" })).state.document.picture.frames[0].width, 2);
});

test("options reach their own files, and the copied command gives the saved pixels", async (t) => {
  const name = "-it's $HOME; a.png";
  const folder = folderWith({ "a.png": png(9, 7), [name]: png(30, 20) });
  const words = ["display", "-resize", "200%", "a.png", "-flip", `./${name}`, "-colormap", "Private", "-negate"];
  const { call, edit, tile, exit } = await startViewer(t, folder, words);
  t.is((await tile(0, 0, 0, 0)).width, 18);
  await call("show", { index: 1 });
  const corner = gradient(0, 19).map((sample, channel) => (channel < 3 ? 255 - sample : sample));
  t.deepEqual((await tile(0, 0, 0, 0)).rgba.slice(0, 4), corner);

  const edits = [
    [operate("rotate", { degrees: "10", background: "#ff8000" })],
    [{ step: "set", name: "region", value: "9x9+2+2" }, operate("contrast", { reduce: "true" })],
    [operate("level", { black: "10%", white: "80%" })],
    [operate("modulate", { hue: "140" })],
    [operate("composite", { overlay: "a.png", geometry: "+3-2", compose: "Multiply" })],
    [operate("type", { type: "Grayscale" })],
    [operate("shear", { y: "-5", background: "red" })],
    [operate("adaptiveThreshold", { width: "5", height: "3", offset: "-0.05" })],
  ];
  for (const steps of edits) t.is((await edit(...steps)).error, undefined);
  t.regex((await edit(operate("crop", { geometry: "5x5+900+900" }))).error, /meets the/);
  t.is((await call("save", { path: "a.png", overwrite: false })).result, "exists");
  t.deepEqual(readFileSync(path.join(folder, "a.png")), png(9, 7));
  const { state } = await call("save", { path: "saved.png", overwrite: false });
  t.is(state.document.history.length, edits.length);
  await paste(folder, (await call("command")).result);
  t.deepEqual(pixelsIn(folder, "-it's $HOME; a-edited.png"), pixelsIn(folder, "saved.png"));
  await call("quit");
  t.like(await exit, { status: 0 });
  t.regex((await exit).errors, /-colormap has no effect/);
});

test("a copied command repeats pastes from another file's frame, and of what an earlier paste made", async (t) => {
  const folder = folderWith({ "a.png": png(30, 20), "b.png": png(9, 9, () => [1, 2, 3, 255]) });
  await pixelwright(folder, ["convert", "a.png", "b.png", "two.tif"]);
  const { call, edit } = await startViewer(t, folder, ["display", "two.tif", "a.png"]);
  const pasteAt = (geometry) => edit(operate("composite", { overlay: CLIPBOARD, geometry }));
  await call("copy", { area: { x: 5, y: 5, width: 90, height: 3 }, frame: 1 });
  await call("show", { index: 1 });
  await pasteAt("+2+1");
  await edit(operate("flip"));
  await call("copy", { area: { x: 1, y: 15, width: 6, height: 5 }, frame: 0 });
  await edit(operate("negate"));
  await pasteAt("+20+0");
  await call("save", { path: "saved.png" });
  const { result, error } = await call("command");
  t.is(error, undefined);
  await paste(folder, result);
  const pixels = pixelsIn(folder, "a-edited.png");
  t.deepEqual(pixels, pixelsIn(folder, "saved.png"));
  t.deepEqual([...pixels.subarray((30 + 21) * 4).subarray(0, 4)], [1, 2, 3, 255]);
});

test("the command lines in the docs show their pictures", async (t) => {
  const picture = read(png(8, 4));
  const [jpeg, tiff] = [await picture.toBuffer("jpeg"), await picture.toBuffer("tiff")];
  const folder = folderWith({ "a.jpg": jpeg, "in.tif": tiff, "frame1.png": png(8, 4), "frame2.png": png(8, 4) });
  const framesShown = [];
  for (const line of PAGE.match(/(?<=^ {4}).*pixelwright (display|animate).*/gm)) {
    const showing = paste(folder, line);
    const [address] = await once(createInterface(showing.child.stdout), "line");
    const { call } = clientOf(address);
    framesShown.push((await call("setup")).state.document.picture.frames);
    await call("quit");
    await showing;
  }
  const frame = { width: 8, height: 4, delay: 0 };
  t.deepEqual(framesShown, [[frame], [frame], [1, 2].map(() => ({ ...frame, delay: 5 }))]);
});

test("a piped picture is served as tiles, whose smaller levels hide no colour under transparency", async (t) => {
  const stripes = png(1027, 3, (x) => (x % 2 === 0 ? [200, 100, 0, 255] : [0, 0, 255, 0]));
  const { call, edit, tile } = await startViewer(t, folderWith({}), ["display", "-immutable"], stripes);
  t.is((await tile(0, 0, 2, 0)).width, 3);
  const last = await tile(0, 1, 1, 0);
  t.deepEqual(last, { width: 2, rgba: [1, 2].flatMap(() => [200, 100, 0, 128, 200, 100, 0, 255]) });
  t.regex((await edit(operate("flip"))).error, /does not change/);
  t.regex((await call("save", { path: "a.png" })).error, /does not change/);
});

test("-update follows the file, -remote shows another, and -write keeps the last", async (t) => {
  const folder = folderWith({ "a.png": png(4, 4), "bad.png": "text", "../far.png": png(6, 5) });
  await t.throwsAsync(pixelwright(folder, ["display", "bad.png"]), { message: /bad.png: not an image/ });
  const words = ["display", "-update", "0.1", "-title", "%wx%h", "-write", "last.png", "a.png"];
  const { call, exit } = await startViewer(t, folder, words);
  const title = async () => (await call("setup")).state.document.title;
  t.is(await title(), "4x4");
  writeFileSync(path.join(folder, "a.png"), png(8, 2));
  while ((await title()) !== "8x2") await sleep(50);
  await pixelwright(folder, ["display", "-remote", "../far.png"]);
  t.is(await title(), "6x5");
  t.false(existsSync(path.join(folder, "last.png")));
  await call("quit");
  t.is((await exit).status, 0);
  t.deepEqual(pixelsIn(folder, "last.png"), pixelsIn(folder, "../far.png"));
  await t.throwsAsync(pixelwright(folder, ["display", "-remote", "a.png"]), { message: /no viewer is running/ });
});

test("displayImages shows a chain's images until the page quits", async (t) => {
  let seen;
  async function onListening(address) {
    const { call, tile } = clientOf(address);
    seen = await tile(0, 0, 0, 0);
    await call("quit");
  }
  await read(png(2, 1))
    .flop()
    .withImages((images, context) => displayImages(images, context, { open: false, onListening }));
  t.deepEqual(seen.rgba, [...gradient(1, 0), ...gradient(0, 0)]);
});

test("the example in the docs shows a picture at half its size", async (t) => {
  const [, example] = /^```js\n(.*?)^```/ms.exec(PAGE);
  const folder = folderWith({ "photo.jpg": await read(png(8, 4)).toBuffer("jpeg"), "example.mjs": example });
  symlinkSync(
    path.resolve(import.meta.dirname, "../../../node_modules"),
    path.join(folder, "node_modules"),
    "junction",
  );
  const child = spawn(process.execPath, ["example.mjs"], within(folder));
  t.teardown(() => child.kill());
  const exit = once(child, "close");
  const [address] = await once(createInterface(child.stderr), "line");
  const { call, tile } = clientOf(address);
  t.is((await tile(0, 0, 0, 0)).width, 4);
  await call("quit");
  t.deepEqual(await exit, [0, null]);
});
