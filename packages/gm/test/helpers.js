// The npm package `gm`, unchanged, pointed at our command.
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import test from "ava";
import wrapper from "gm";
import { gmPath } from "../dist/index.js";

export const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-gm-"));
symlinkSync(gmPath, path.join(folder, "gm"));
test.after.always(() => rmSync(folder, { recursive: true }));

export const gm = wrapper.subClass({ appPath: folder + path.sep });

export const ask = (image, method, ...values) =>
  new Promise((resolve, reject) =>
    image[method](...values, (error, value) => (error ? reject(error) : resolve(value))),
  );
