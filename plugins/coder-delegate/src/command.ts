// The commands of delegates.mgk are written for a shell. Words, quotes and redirections are understood without one.
import { type PixelwrightError, unsupported } from "@pixelwright/core";

interface Written {
  readonly file: string;
  readonly command: string;
}

export interface Command {
  readonly words: readonly string[];
  /** The files of standard input and output. */
  readonly stdin?: string | undefined;
  readonly stdout?: string | undefined;
}

const TOKEN = /2>\s*\/dev\/null|[<>]|(?:"[^"]*"|'[^']*'|[^\s"'<>|&;`$()])+|(\S)/g;

const refusal = ({ file, command }: Written, reason: string): PixelwrightError =>
  unsupported(`the command ${command} in ${file} ${reason}`);

export function parseCommand(written: Written): Command {
  const words: string[] = [];
  const redirected: Record<string, string> = {};
  let redirection: string | undefined;
  for (const [token, special] of written.command.matchAll(TOKEN)) {
    const isRedirection = token === "<" || token === ">";
    if (special || (isRedirection && redirection)) {
      throw refusal(written, `needs a shell for ${token}, and delegates run without one; put it in a script`);
    }
    // Error output is only ever shown when the program fails.
    if (token.startsWith("2>")) continue;
    const word = token.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
    if (redirection) redirected[redirection] = word;
    else if (!isRedirection) words.push(word);
    redirection = isRedirection ? token : undefined;
  }
  if (words.length === 0) throw refusal(written, "names no program");
  if (redirection) throw refusal(written, `has no file after ${redirection}`);
  return { words, stdin: redirected["<"], stdout: redirected[">"] };
}

/** Escapes are replaced after the command is split, so that a value is never more than part of one word. */
export function fillCommand(written: Written, values: Readonly<Record<string, string>>): Command {
  const known = Object.keys(values).map((letter) => `%${letter}`);
  const fill = (word: string): string =>
    word.replace(/%(.)/g, (sequence, letter) => {
      if (letter === "%") return letter;
      if (!known.includes(sequence)) throw refusal(written, `has ${sequence}; expected one of ${known.join(" ")}`);
      return values[letter];
    });
  const { words, stdin, stdout } = parseCommand(written);
  return { words: words.map(fill), stdin: stdin && fill(stdin), stdout: stdout && fill(stdout) };
}
