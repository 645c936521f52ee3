import { readFileSync } from "node:fs";
import path from "node:path";
import test from "ava";
import { filesUnder, packagesIn, ROOT, readJson, runIn } from "./support/workspace.js";

const FOUNDATION = ["@pixelwright/core", "@pixelwright/pixels", "@pixelwright/compress"];
const SPECIFIER = /(?:^(?:import|export|\})[^"\n]*\bfrom |^import |\bimport\(|getBuiltinModule\()"([^"]+)"/gm;
const COMMENT = /^\s*(\/\/.*|\/\*[\s\S]*?\*\/)/gm;

const foundation = packagesIn("packages").filter(({ json }) => FOUNDATION.includes(json.name));
const plugins = packagesIn("plugins");

function sourcesOf({ folder }) {
  const files = filesUnder(path.join(folder, "src")).filter((file) => file.endsWith(".ts"));
  return files.map((file) => ({ file, code: readFileSync(file, "utf8").replace(COMMENT, "") }));
}

/** Each import of a package's sources that is not one of its own files, its own libraries or `allowed`. */
function strayImports(member, allowed) {
  const { dependencies, devDependencies, peerDependencies } = member.json;
  const declared = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  const libraries = declared.filter((name) => !/^@?pixelwright(\/|$)/.test(name) || allowed.includes(name));
  const isAllowed = (file, specifier) => {
    if (specifier.startsWith(".")) {
      return path.resolve(path.dirname(file), specifier).startsWith(member.folder + path.sep);
    }
    if (specifier.startsWith("node:")) return allowed.includes("node:");
    return libraries.some((name) => specifier === name || specifier.startsWith(`${name}/`));
  };
  return sourcesOf(member).flatMap(({ file, code }) =>
    Array.from(code.matchAll(SPECIFIER), ([, specifier]) => specifier)
      .filter((specifier) => !isAllowed(file, specifier))
      .map((specifier) => `${path.relative(ROOT, file)} imports ${specifier}`),
  );
}

const usesNode = ({ json }) => "@types/node" in { ...json.devDependencies };

test("core, pixels and compress import no plugin, and nothing of Node's", (t) => {
  t.is(foundation.length, FOUNDATION.length);
  t.deepEqual(
    foundation.flatMap((member) => strayImports(member, FOUNDATION)),
    [],
  );
  // Without Node's types, the compiler refuses its globals too.
  t.deepEqual(foundation.filter(usesNode), []);
});

test("a plugin imports only those three and its own libraries, and Node's only if it says so", (t) => {
  const stray = plugins.flatMap((member) =>
    strayImports(member, usesNode(member) ? [...FOUNDATION, "node:"] : FOUNDATION),
  );
  t.deepEqual(stray, []);
});

test("core, pixels and compress name no format and call no operation", (t) => {
  const manifests = plugins
    .filter(({ json }) => json.pixelwright?.plugin)
    .map(({ folder }) => readJson(folder, "dist/pixelwright.json"));
  const formats = new Set(manifests.flatMap((manifest) => manifest.formats.map(({ name }) => name)));
  const callsByName = /(?:\b(?:operate|operation|formatsNamed)\(|\bformat: |\.encode\([^()]*, )"[^"]+"/g;
  // The words that a setting accepts, such as those of -compress, belong to the command line and choose no coder.
  const choices = /\.choice\([^)]*\)/g;
  // "RGBA" and its like are orders of channels, after which the raw formats are named.
  const isFormat = (text) => formats.has(text) && !/^[RGBACMYKO]+$/.test(text);
  const named = foundation.flatMap(sourcesOf).flatMap(({ file, code }) => {
    const texts = code.replace(choices, "").match(/(?<=")[A-Z][A-Z0-9]+(?=")/g) ?? [];
    const found = [...texts.filter(isFormat), ...(code.match(callsByName) ?? [])];
    return found.map((name) => `${path.relative(ROOT, file)} has ${name}`);
  });
  t.true(formats.has("JPEG"));
  t.deepEqual(named, []);
});

test("the chain is a front end, on which nothing else in core depends", (t) => {
  const core = foundation.find(({ json }) => json.name === "@pixelwright/core");
  const importers = sourcesOf(core).filter(({ code }) => code.includes("/chain/"));
  t.deepEqual(
    importers.map(({ file }) => path.relative(core.folder, file)),
    [path.join("src", "index.ts")],
  );
});

test("npm run sync leaves nothing to change", async (t) => {
  await t.notThrowsAsync(runIn(ROOT, ["tsx", "tools/build/sync-dependencies.ts", "--check"]));
});

// pnpm drops an optional package that it cannot look up, and only a fresh install then fails.
test("the lock file has the build tools' binaries for every usual platform", (t) => {
  const lock = readFileSync(path.join(ROOT, "pnpm-lock.yaml"), "utf8");
  for (const tool of ["@esbuild/", "@typescript/typescript-", "@biomejs/cli-"]) {
    for (const platform of ["linux-x64", "linux-arm64", "darwin-arm64", "win32-x64"]) {
      t.true(lock.includes(`'${tool}${platform}@`), tool + platform);
    }
  }
});
