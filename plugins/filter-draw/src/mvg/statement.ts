import { PixelwrightError } from "@pixelwright/core";
import type { Style } from "../drawing/style.js";
import type { Interpreter } from "./interpreter.js";
import type { Scanner } from "./scanner.js";

/** What a statement does. It may return the changes that it makes to the style. */
export type Action = (
  style: Style,
  interpreter: Interpreter,
) => Partial<Style> | void | Promise<Partial<Style> | undefined> | Promise<void>;

/** Reads and checks the arguments that follow a keyword. */
export type Command = (scanner: Scanner) => Action;
export type Commands = Readonly<Record<string, Command>>;

export interface Statement {
  readonly line: number;
  readonly keyword: string;
  readonly action: Action;
}

const HAS_LINE = /^line \d+/;

/** Says where a fault lies, unless a statement further in has done so. */
export function located(error: unknown, line: number, keyword: string | undefined): unknown {
  if (!(error instanceof PixelwrightError) || error.code === "aborted" || HAS_LINE.test(error.message)) return error;
  const place = keyword === undefined ? `line ${line}` : `line ${line}, ${keyword}`;
  return new PixelwrightError(error.code, `${place}: ${error.message}`, { cause: error.cause });
}
