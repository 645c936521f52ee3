import test from "ava";
import { read, run } from "../dist/index.js";

const canvas = (options) => read("red", { format: "xc", size: "4x3", ...options });

test("an option of a read reaches the image, and no earlier one", async (t) => {
  const pages = await canvas()
    .read("blue", { format: "xc", page: "+5+1" })
    .withImages((images) => images.map(({ metadata }) => metadata.page?.x));
  t.deepEqual(pages, [undefined, 5]);
});

test("the options of a write reach the file", async (t) => {
  const png = await canvas().toBuffer("png", { density: 254, units: "PixelsPerInch", type: "Grayscale" });
  t.is(png.readUInt32BE(png.indexOf("pHYs") + 4), 10_000);
  t.like(await read(png).info(), { model: "gray" });
});

test("%@ gives the place of what -trim would keep", async (t) => {
  const { stdout } = await run("convert -size 20x10 xc:red -border 5x7 -format %@ info:-".split(" "));
  t.is(String(stdout).trim(), "20x10+5+7");
});
