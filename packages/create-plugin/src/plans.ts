import { readFileSync } from "node:fs";
import path from "node:path";
import { installedCopies } from "./installed-copies.js";

type Files = Readonly<Record<string, string>>;

export interface Plan {
  readonly folder: string;
  readonly files: Files;
  /** The command that builds and tests the new package. */
  readonly next: string;
}

const own = JSON.parse(readFileSync(path.join(import.meta.dirname, "../package.json"), "utf8"));
const ENTRY = "./dist/index.js";

const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

const librariesAt = (version: string): Files => ({ "@pixelwright/core": version, "@pixelwright/pixels": version });

function commonFields(kind: string, name: string, version: string): object {
  return {
    version,
    description:
      kind === "coder" ? `${name.toUpperCase()} images for Pixelwright` : `The ${name} filter for Pixelwright`,
    license: "MIT",
    type: "module",
    engines: own.engines,
    exports: { ".": { types: "./dist/types/index.d.ts", default: ENTRY } },
    files: ["dist"],
    pixelwright: { plugin: ENTRY },
  };
}

/** A package in Pixelwright's own repository, whose build and `npm run sync` do the rest. */
export function workspacePlan(kind: string, name: string, sources: Files): Plan {
  const folder = `plugins/${kind}-${name}`;
  const json = {
    name: `@pixelwright/${kind}-${name}`,
    ...commonFields(kind, name, own.version),
    dependencies: librariesAt("workspace:^"),
  };
  return {
    folder,
    files: { ...sources, "package.json": toJson(json) },
    next: `npm run sync && npx pnpm@10 install && npm run build && npx ava ${folder}`,
  };
}

const STANDALONE_COMPILER_OPTIONS = {
  target: "es2023",
  module: "nodenext",
  strict: true,
  skipLibCheck: true,
  declaration: true,
  rootDir: "src",
  outDir: "dist",
  declarationDir: "dist/types",
};

/** Importing the package is then enough to give the `pixelwright` package's chains its methods. */
const TYPED_METHODS = `
declare module "@pixelwright/core" {
  interface InstalledOperations extends Operations {}
}

type Operations = typeof operations;
`;

/** A package that stands alone. Its name starts with `pixelwright-`, which is how it is found once installed. */
export function standalonePlan(kind: string, name: string, sources: Files): Plan {
  const folder = `pixelwright-${kind}-${name}`;
  const version = `^${own.version}`;
  const json = {
    name: folder,
    ...commonFields(kind, name, "0.1.0"),
    keywords: ["pixelwright-plugin"],
    scripts: {
      build: "tsc && pixelwright-manifest",
      test: "npm run build && ava",
      prepack: "npm run build",
    },
    peerDependencies: librariesAt(version),
    devDependencies: {
      "@pixelwright/testkit": version,
      ...installedCopies(folder),
      ava: "^7.0.0",
      typescript: "^7.0.0",
    },
  };
  const index = path.join("src", "index.ts");
  return {
    folder,
    files: {
      ...sources,
      [index]: sources[index] + (kind === "filter" ? TYPED_METHODS : ""),
      "package.json": toJson(json),
      "tsconfig.json": toJson({ compilerOptions: STANDALONE_COMPILER_OPTIONS, include: ["src"] }),
      ".gitignore": "node_modules/\ndist/\n",
    },
    next: `cd ${folder} && npm install && npm test`,
  };
}
