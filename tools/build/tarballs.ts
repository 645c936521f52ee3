// Packs some packages, and every workspace package that they need, for installing without a registry.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { run } from "./setup.js";
import { type PackageJson, withTheirPackages, workspacePackages } from "./workspace.js";

function fail(message: string): never {
  console.error(`tarballs: ${message}`);
  process.exit(1);
}

function fullName(name: string): string {
  const found = workspacePackages().find(({ json }) => [name, `@pixelwright/${name}`].includes(json.name));
  return found?.json.name ?? fail(`expected the name of a folder in packages/ or plugins/, found ${name}`);
}

const tarballOf = ({ name, version }: PackageJson): string =>
  `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;

/** npm lets one tarball satisfy another's dependency, but pnpm asks the registry unless it has these. */
function overridesFor(folder: string): string {
  const files = readdirSync(folder);
  const lines = workspacePackages()
    .filter(({ json }) => files.includes(tarballOf(json)))
    .map(({ json }) => `  "${json.name}": ${JSON.stringify(`file:${path.join(folder, tarballOf(json))}`)}\n`);
  return `overrides:\n${lines.join("")}`;
}

const [target, ...names] = process.argv.slice(2);
if (names.length === 0) fail("expected a folder and packages, as in: npm run tarballs -- ../packs coder-avif");
const members = withTheirPackages(names.map(fullName));
// npm runs a script at the root, and tells it where the user stood.
const folder = path.resolve(process.env.INIT_CWD ?? "", target);
mkdirSync(folder, { recursive: true });
const filters = members.map(({ json }) => `--filter ${json.name}`).join(" ");
run(`npx -y pnpm@10 ${filters} pack`, { npm_config_pack_destination: folder });
writeFileSync(path.join(folder, "overrides.yaml"), overridesFor(folder));
console.log(`Packed ${members.length} tarballs into ${folder}`);
