import { Configuration, type Context } from "@pixelwright/core";
import { type Delegate, FFMPEG, GHOSTSCRIPT, programOf, readDelegates } from "./table.js";

type Row = Pick<Delegate, "decode" | "encode" | "mode" | "command">;

const NAME_WIDTH = 8;
const RULE_WIDTH = 79;

function line({ decode, encode, mode, command }: Row): string {
  const arrow = `${mode === "bi" || mode === "encode" ? "<" : " "}=${mode === "encode" ? " " : ">"}`;
  return `${decode.padStart(NAME_WIDTH)}${arrow}${encode.padEnd(NAME_WIDTH)}  ${command}\n`;
}

function table(path: string, rows: readonly Row[]): string {
  return `Path: ${path}\n\nDelegate             Command\n${"-".repeat(RULE_WIDTH)}\n${rows.map(line).join("")}`;
}

export async function listDelegates(context: Context): Promise<string> {
  const delegates = (await readDelegates(await context.use(Configuration))).filter(({ stealth }) => !stealth);
  const files = [...new Set(delegates.map(({ file }) => file))];
  const tables = files.map((file) =>
    table(
      file,
      delegates.filter((delegate) => delegate.file === file),
    ),
  );
  const rows = (names: readonly string[], mode: string, command: string): Row[] =>
    names.map((decode) => ({ decode, encode: "pnm", mode, command }));
  const builtIn = [
    ...rows(["dps", "eps", "ept", "ps"], "", `"${await programOf(GHOSTSCRIPT, context)}" -dSAFER`),
    ...rows(["avi", "m2v", "mpeg", "mpg"], "bi", `"${await programOf(FFMPEG, context)}"`),
  ];
  return [...tables, table("[Built In]", builtIn)].join("\n");
}
