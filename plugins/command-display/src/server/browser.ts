import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import type { Context } from "@pixelwright/core";
import type { Environment } from "./remote.js";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** `BROWSER` lists programs, each with any arguments, among which `%s` is the address. */
function openerWords({ BROWSER = "" }: Environment): string[] {
  const first = BROWSER.split(path.delimiter)[0].trim();
  if (first === "") return OPENERS[process.platform] ?? ["xdg-open"];
  return existsSync(first) ? [first] : first.split(/\s+/);
}

export function openBrowser(address: string, environment: Environment, context: Context): void {
  const [program, ...words] = openerWords(environment);
  if (program.toLowerCase() === "none") return;
  const filled = words.includes("%s") ? words.map((word) => (word === "%s" ? address : word)) : [...words, address];
  const complain = (): void => context.warn(`could not start a browser with ${program}; open the address yourself`);
  const child = spawn(program, filled, { detached: true, stdio: "ignore", env: environment });
  child.on("error", complain);
  child.on("exit", (status) => status && complain());
  child.unref();
}
