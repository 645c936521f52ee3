import type { Context, Step } from "@pixelwright/core";

const fs = process.getBuiltinModule("node:fs");

/** Splits off a prefix such as `png:`, if it names a format. */
function splitPrefix(name: string, context: Context): { format: string | undefined; rest: string } {
  const [, prefix = "", rest] = /^([\w-]{2,}):(.*)$/s.exec(name) ?? [];
  return context.registry.formatsNamed(prefix).length > 0
    ? { format: prefix, rest }
    : { format: undefined, rest: name };
}

function splitFrames(name: string, context: Context): { frames: number[] | undefined; rest: string } {
  const [, rest, list] = /^(.*)\[(\d+(?:-\d+)?(?:,\d+(?:-\d+)?)*)\]$/s.exec(name) ?? [];
  if (list === undefined || fs.existsSync(name)) return { frames: undefined, rest: name };
  const frames = list.split(",").flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    const length = Math.min(Math.abs(last - first) + 1, context.limits.values.frames);
    return Array.from({ length }, (_, index) => first + index * Math.sign(last - first));
  });
  return { frames, rest };
}

export async function readSteps(name: string, context: Context): Promise<Step[]> {
  if (name !== "-" && fs.existsSync(name)) return [{ step: "read", from: { path: name } }];
  const { format, rest: text } = splitPrefix(name, context);
  if (context.registry.formatsNamed(format ?? "").some(({ read }) => read === "name")) {
    return [{ step: "read", from: { text }, format }];
  }
  const { frames, rest: path } = splitFrames(text, context);
  return [{ step: "read", from: path === "-" ? { slot: "stdin" } : { path }, format, frames }];
}

export async function writeSteps(name: string, context: Context): Promise<Step[]> {
  const { format, rest } = splitPrefix(name, context);
  if (context.registry.formatsNamed(format ?? "").some(({ write }) => write === "name")) {
    return [{ step: "write", to: { text: rest }, format }];
  }
  return [{ step: "write", to: rest === "-" ? { slot: "stdout" } : { path: rest }, format, numbered: true }];
}
