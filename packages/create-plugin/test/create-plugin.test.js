import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";

const BIN = path.join(import.meta.dirname, "../bin/create-plugin.js");

function inNewFolder() {
  const cwd = temporaryFolder();
  return {
    create: (...words) => spawnSync(process.execPath, [BIN, ...words], { cwd, encoding: "utf8" }),
    textOf: (file) => readFileSync(path.join(cwd, file), "utf8"),
  };
}

test("a first-party filter has a scoped name, a camelCase method and a hyphenated option", (t) => {
  const { create, textOf } = inNewFolder();
  t.is(create("--workspace", "filter", "soft-glow").status, 0);
  t.like(JSON.parse(textOf("plugins/filter-soft-glow/package.json")), {
    name: "@pixelwright/filter-soft-glow",
    dependencies: { "@pixelwright/core": "workspace:^" },
  });
  t.regex(textOf("plugins/filter-soft-glow/src/soft-glow.ts"), /const softGlow = .*"-soft-glow <factor>"/s);
});

test("an existing folder and a bad name are refused", (t) => {
  const { create } = inNewFolder();
  t.is(create("coder", "foo").status, 0);
  t.like(create("coder", "foo"), {
    status: 1,
    stderr: "create-pixelwright-plugin: pixelwright-coder-foo exists already\n",
  });
  t.regex(create("coder", "../foo").stderr, /expected coder or filter and a lower-case name/);
});
