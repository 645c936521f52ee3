import test from "ava";
import { read } from "../dist/index.js";

test("an input that reaches its worker in several pieces keeps every byte in place", async (t) => {
  const samples = Buffer.alloc(3001 * 3001);
  for (let at = 0; at < samples.length; at++) samples[at] = at % 251;
  const file = Buffer.concat([Buffer.from("P5 3001 3001 255\n"), samples]);
  t.true(samples.equals(await read(file).toBuffer("gray", { depth: 8 })));
});
