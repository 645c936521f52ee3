// The npm package `gm`, unchanged, pointed at our command.
import { symlinkSync } from "node:fs";
import path from "node:path";
import wrapper from "gm";
import { temporaryFolder } from "../../../test/support/folders.js";
import { gmPath } from "../dist/index.js";

export const folder = temporaryFolder();
symlinkSync(gmPath, path.join(folder, "gm"));

export const gm = wrapper.subClass({ appPath: folder + path.sep });

export const ask = (image, method, ...values) =>
  new Promise((resolve, reject) =>
    image[method](...values, (error, value) => (error ? reject(error) : resolve(value))),
  );
