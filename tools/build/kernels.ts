import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { type Package, ROOT, writeIfChanged } from "./workspace.js";

// biome-ignore format: an option on each line
const FLAGS = [
  "-O3",
  "--noAssert",
  "--runtime", "stub",
  "--enable", "simd",
  "--importMemory",
  "--zeroFilledMemory",
  "--noExportMemory",
  "--bindings", "raw",
];

/** Compiles `kernels/index.ts`, if the package has one, into `src/generated/kernels.ts`. */
export async function compileKernels({ folder }: Package): Promise<void> {
  const kernels = path.join(folder, "kernels");
  if (!existsSync(path.join(kernels, "index.ts"))) return;
  const names = readdirSync(kernels, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const sources = names.sort().map((name) => readFileSync(path.join(kernels, name), "utf8"));
  const hash = createHash("sha256").update(
    JSON.stringify([readFileSync(import.meta.filename, "utf8"), names, sources]),
  );
  const cached = path.join(ROOT, ".cache/kernels", `${hash.digest("hex")}.ts`);
  if (!existsSync(cached)) writeIfChanged(cached, await compile(kernels));
  writeIfChanged(path.join(folder, "src/generated/kernels.ts"), readFileSync(cached));
}

async function compile(kernels: string): Promise<string> {
  const { default: asc } = await import("assemblyscript/asc");
  const outputs = new Map<string, string | Uint8Array>();
  const { error, stderr } = await asc.main(["index.ts", "--baseDir", kernels, "--outFile", "kernels.wasm", ...FLAGS], {
    readFile: (name, base) => readSource(path.resolve(base, name)),
    writeFile: (name, content) => void outputs.set(path.basename(name), content),
  });
  if (error) throw new Error(`${kernels}: ${error.message}\n${stderr.toString()}`);
  const signatures = String(outputs.get("kernels.d.ts")).matchAll(/export function (.+)/g);
  const home = kernels === path.join(ROOT, "packages/pixels/kernels") ? "../wasm/kernel.js" : "@pixelwright/pixels";
  return `import type { KernelModule } from "${home}";

export interface KernelFunctions {
${Array.from(signatures, ([, signature]) => `  ${signature}`).join("\n")}
}

export const KERNELS: KernelModule<KernelFunctions> = {
  base64: "${Buffer.from(outputs.get("kernels.wasm") ?? "").toString("base64")}",
};
`;
}

/** A decorator on a function is not TypeScript, so kernels write `// @inline`, which the linter can parse. */
function readSource(file: string): string | null {
  return existsSync(file) ? readFileSync(file, "utf8").replace(/^(\s*)\/\/ @inline$/gm, "$1@inline") : null;
}
