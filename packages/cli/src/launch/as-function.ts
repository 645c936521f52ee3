// Rewrites one of our own bundles as a plain function, because V8's code cache serves only scripts on Node 20.
// It relies on the regular form of esbuild's output, and the build marks only bundles that it has proved to fit.

/** The first line of such a bundle, before a hash of the rest. */
export const MARK = "// pixelwright-bundle ";

export interface Linker {
  readonly url: string;
  require(specifier: string): unknown;
  import(specifier: string): Promise<unknown>;
}

export type BundleFunction = (linker: Linker) => Record<string, unknown>;

const IMPORT = /^import (?:(\{[^}]*\}|\w+) from )?("[^"]+");$/gm;
const EXPORT = /^export (\{[^}]*\});$/m;
const DYNAMIC_IMPORT = /(?<![\w.$"'`])import\(/g;

/** Every line keeps its number, so stack traces still point into the file. */
export function asFunction(bundle: string): string {
  const body = bundle
    .replace(IMPORT, (_, bindings: string | undefined, specifier: string) => {
      const call = `$linker.require(${specifier});`;
      return bindings === undefined ? call : `const ${bindings.replaceAll(" as ", ": ")} = ${call}`;
    })
    .replace(EXPORT, (_, names: string) => `return ${names.replace(/(\S+) as (\w+)/g, "$2: $1")};`)
    .replace(DYNAMIC_IMPORT, () => "$linker.import(")
    .replaceAll("import.meta.url", () => "$linker.url");
  return `(function ($linker) { "use strict"; ${body}\nreturn {}; })`;
}
