import { corrupt } from "@pixelwright/core";
import { NUMBER } from "../geometry/path-data.js";

const SEPARATORS = /[\s,;]*/y;
const COMMENT = /#[^\n]*/y;
const KEYWORD = /[a-z][a-z-]*/iy;
const UNIT = /%|px/y;
/** Brackets keep their commas and spaces, as in `rgb(1, 2, 3)`. */
const BARE_WORD = /[^\s,(]+(?:\([^)]*\))?/y;
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", "{": "}" };
const PERCENT = 100;
const CHARACTERS_QUOTED = 20;

/** Reads the tokens of MVG text. What a token is depends on its place, so the parser asks for the kind that it needs. */
export class Scanner {
  line = 1;
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** The keyword of the next statement, in lower case, or nothing at the end. A comment may stand only here. */
  keyword(): string | undefined {
    while (this.#take(COMMENT) !== undefined);
    if (this.#at >= this.#text.length) return undefined;
    return (this.#take(KEYWORD) ?? this.#fail("a keyword")).toLowerCase();
  }

  optionalNumber(): number | undefined {
    const digits = this.#take(NUMBER);
    if (digits === undefined) return undefined;
    const value = this.#match(UNIT) === "%" ? Number(digits) / PERCENT : Number(digits);
    if (!Number.isFinite(value)) throw corrupt(`expected a finite number, found ${digits}`);
    return value;
  }

  number(): number {
    return this.optionalNumber() ?? this.#fail("a number");
  }

  word(): string {
    this.#match(SEPARATORS);
    const closing = CLOSING_QUOTES[this.#text[this.#at]];
    return closing ? this.#quoted(closing) : (this.#match(BARE_WORD) ?? this.#fail("a word"));
  }

  /** A backslash escapes only the closing quote and itself. */
  #quoted(closing: string): string {
    const text = this.#text;
    let content = "";
    for (let at = this.#at + 1; at < text.length; at++) {
      if (text[at] === closing) {
        this.#advance(text.slice(this.#at, at + 1));
        return content;
      }
      if (text[at] === "\\" && (text[at + 1] === closing || text[at + 1] === "\\")) at++;
      content += text[at];
    }
    return this.#fail(`a closing ${closing}`);
  }

  #take(pattern: RegExp): string | undefined {
    this.#match(SEPARATORS);
    return this.#match(pattern);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0];
    if (text) this.#advance(text);
    return text;
  }

  #advance(passed: string): void {
    this.#at += passed.length;
    for (let at = passed.indexOf("\n"); at >= 0; at = passed.indexOf("\n", at + 1)) this.line++;
  }

  #fail(expected: string): never {
    const [next] = this.#text.slice(this.#at, this.#at + CHARACTERS_QUOTED).split("\n");
    throw corrupt(`expected ${expected}, found ${next ? JSON.stringify(next) : "the end"}`);
  }
}
