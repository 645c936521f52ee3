import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { runWith } from "@pixelwright/cli";
import pnm from "@pixelwright/coder-pnm";
import resize from "@pixelwright/filter-resize";
import transform from "@pixelwright/filter-transform";
import { testWith } from "@pixelwright/testkit";
import test from "ava";
import x11 from "x11";
import plugin from "../dist/index.js";

const withXvfb = testWith(test.serial, "Xvfb");
const [RED, GREEN, BLUE, WHITE, YELLOW, BLACK] = ["ff0000", "00ff00", "0000ff", "ffffff", "ffff00", "000000"];
const TITLE = "Größe";

function run(words, DISPLAY, policy = { delegates: true }) {
  return runWith([plugin, pnm, resize, transform], words, { environment: { DISPLAY }, policy });
}

/** An X server of the test's own, with a framed window that a smaller one partly covers. */
async function desktop(t, depth = 24) {
  const words = ["-displayfd", "3", "-screen", "0", `100x80x${depth}`, "-nolisten", "tcp", "-br"];
  const server = spawn("Xvfb", words, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  t.teardown(() => server.kill());
  const display = `:${String((await once(server.stdio[3], "data"))[0]).trim()}`;
  const { client, screen } = await promisify(x11.createClient)({ display, shm: false });
  t.teardown(() => client.stream.destroy());
  client.atoms = { ...client.atoms };
  const ask = (name, ...values) => promisify(client[name]).call(client, ...values);
  async function window(parent, [x, y, width, height], color, border = 0) {
    const pixelOf = async (hex) => {
      const levels = [...Buffer.from(hex, "hex")].map((level) => level * 257);
      return (await ask("AllocColor", screen[0].default_colormap, ...levels)).pixel;
    };
    const values = { backgroundPixel: await pixelOf(color), borderPixel: await pixelOf(WHITE) };
    const id = client.AllocID();
    client.CreateWindow(id, parent, x, y, width, height, border, 0, 0, 0, values);
    client.MapWindow(id);
    return id;
  }
  const { root } = screen[0];
  const frame = await window(root, [10, 10, 50, 40], BLUE);
  const inner = await window(frame, [4, 9, 31, 20], RED, 1);
  await window(inner, [0, 0, 5, 5], GREEN);
  await window(root, [40, 35, 90, 10], YELLOW);
  const label = async (name, text) => {
    client.ChangeProperty(0, inner, await ask("InternAtom", false, name), client.atoms.STRING, 8, Buffer.from(text));
  };
  await label("_NET_WM_NAME", TITLE);
  await label("WM_STATE", "normal");
  await ask("GetInputFocus");
  return { display, client, root, inner, ask };
}

async function capture(display, words, command = "import") {
  const { stdout, stderr } = await run([command, ...words, "-depth", "8", "ppm:-"], display);
  const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(stdout.toString("latin1")) ?? [];
  if (!header) throw new Error(stderr);
  const at = (x, y) => stdout.subarray(header.length + (y * width + x) * 3).toString("hex", 0, 3);
  return { size: `${width}x${height}`, at, frames: stdout.length / (header.length + width * height * 3) };
}

for (const depth of [8, 16, 24, 30]) {
  withXvfb(`a window is captured by name from a screen of ${depth} bits`, async (t) => {
    const { size, at } = await capture((await desktop(t, depth)).display, ["-window", TITLE]);
    t.deepEqual([size, at(4, 4), at(5, 4), at(30, 0), at(0, 19)], ["31x20", GREEN, RED, RED, RED]);
  });
}

withXvfb("the root, ids, borders, frames, the screen, snapshots and operations", async (t) => {
  const { display, inner } = await desktop(t);
  const root = await capture(display, ["-window", "root", "-descend"]);
  t.deepEqual([root.size, root.at(9, 9), root.at(10, 10), root.at(15, 20)], ["100x80", BLACK, BLUE, GREEN]);
  const bordered = await capture(display, ["-window", `0x${inner.toString(16)}`, "-border"]);
  t.deepEqual([bordered.size, bordered.at(0, 0), bordered.at(1, 1)], ["33x22", WHITE, GREEN]);
  const framed = await capture(display, ["-window", String(inner), "-frame"]);
  t.deepEqual([framed.size, framed.at(0, 0)], ["50x40", BLUE]);
  t.is((await capture(display, ["-window", TITLE, "-screen"])).at(30, 19), YELLOW);
  const turned = await capture(display, ["-window", TITLE, "-snaps", "3", "-pause", "0.01", "-flop", "-silent"]);
  t.deepEqual([turned.frames, turned.at(30, 0)], [3, GREEN]);
  t.is((await capture(undefined, ["-display", display, `x:${TITLE}`], "convert")).at(0, 0), GREEN);
  t.regex((await run(["import", "-window", "nobody", "ppm:-"], display)).stderr, /no window on show .* "nobody"/);
});

withXvfb("a click chooses a window, and a drag a rectangle", async (t) => {
  const { display, client, root } = await desktop(t);
  const input = await promisify(client.require).call(client, "xtest");
  async function point(from, to) {
    const capturing = capture(display, []);
    // Nothing tells another program that the pointer has been grabbed, so the gesture is repeated until it is seen.
    for (;;) {
      input.FakeInput(input.MotionNotify, 0, 0, root, ...from);
      input.FakeInput(input.ButtonPress, 1, 0, root, 0, 0);
      input.FakeInput(input.MotionNotify, 0, 0, root, ...to);
      input.FakeInput(input.ButtonRelease, 1, 0, root, 0, 0);
      const captured = await Promise.race([capturing, sleep(100)]);
      if (captured) return captured;
    }
  }
  t.is((await point([12, 12], [12, 12])).size, "31x20");
  t.is((await point([50, 40], [50, 40])).size, "60x10");
  const { size, at } = await point([20, 25], [5, 5]);
  t.deepEqual([size, at(0, 0), at(5, 5), at(14, 19)], ["15x20", BLACK, BLUE, GREEN]);
});

test("with no display, a bad one, or no permission, it says so", async (t) => {
  const words = ["import", "-window", "root", "ppm:-"];
  t.regex((await run(words, undefined)).stderr, /no X display/);
  t.regex((await run(words, "nonsense")).stderr, /cannot open the X display nonsense/);
  t.regex((await run(words, "nonsense", {})).stderr, /allow delegates/);
});

withXvfb("the docs' command lines capture the screen", async (t) => {
  const { display } = await desktop(t);
  const page = readFileSync(new URL("../../../docs/viewer.md", import.meta.url), "utf8");
  const wordsOf = (pattern) => pattern.exec(page)[1].split(" ");
  t.is((await capture(display, wordsOf(/^ {4}pixelwright import (.*) screen\.png$/m))).at(10, 10), BLUE);
  const converting = ["-display", display, ...wordsOf(/`pixelwright convert (x:.*) small\.png`/)];
  t.is((await capture(undefined, converting, "convert")).size, "50x40");
});

withXvfb("the host unix is the local socket, and an authority file that cannot be read is named", async (t) => {
  const { display } = await desktop(t);
  t.is((await capture(`unix${display}`, ["-window", "root"])).size, "100x80");
  process.env.XAUTHORITY = import.meta.dirname;
  t.teardown(() => delete process.env.XAUTHORITY);
  await t.throwsAsync(capture(display, ["-window", "root"]), { message: /cannot read the X authority file .*EISDIR/ });
});

test("a server that never answers is given up", async (t) => {
  const FIRST_X_PORT = 6000;
  const server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  t.teardown(() => server.close());
  await once(server, "listening");
  const display = `127.0.0.1:${server.address().port - FIRST_X_PORT}`;
  await t.throwsAsync(capture(display, ["-window", "root"]), { message: /does not answer/ });
});
