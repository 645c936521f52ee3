// Runs the program of one glyph; see Adobe Type 1 Font Format, chapters 6 and 8. Hints are passed over.
import { ByteReader, corrupt, type Point } from "@pixelwright/core";
import type { Outline } from "../face.js";
import { standardName } from "./glyph-names.js";
import type { FontProgram } from "./program.js";

export interface Type1Glyph {
  readonly advance: number;
  readonly outline: Outline;
}

/** An operator of two bytes has this added to its second. */
const ESCAPED = 32;
const OPERATORS = {
  vmoveto: 4,
  rlineto: 5,
  hlineto: 6,
  vlineto: 7,
  rrcurveto: 8,
  callsubr: 10,
  return: 11,
  escape: 12,
  hsbw: 13,
  endchar: 14,
  rmoveto: 21,
  hmoveto: 22,
  vhcurveto: 30,
  hvcurveto: 31,
  seac: ESCAPED + 6,
  sbw: ESCAPED + 7,
  div: ESCAPED + 12,
  callothersubr: ESCAPED + 16,
  pop: ESCAPED + 17,
} as const;
const NUMBERS = {
  first: 32,
  bias: 139,
  positive: 247,
  negative: 251,
  long: 255,
  twoByteBias: 108,
  radix: 256,
} as const;
const OTHER_SUBROUTINES = { endFlex: 0, startFlex: 1 } as const;
const CURVE_POINTS = 3;
const MOST_CALL_DEPTH = 10;
const MOST_STEPS = 100_000;

function readNumber(first: number, reader: ByteReader): number {
  if (first < NUMBERS.positive) return first - NUMBERS.bias;
  if (first === NUMBERS.long) return reader.i32();
  const [base, sign] = first < NUMBERS.negative ? [NUMBERS.positive, 1] : [NUMBERS.negative, -1];
  return sign * ((first - base) * NUMBERS.radix + reader.u8() + NUMBERS.twoByteBias);
}

export function runCharString(name: string, font: FontProgram): Type1Glyph {
  const machine = new Machine(font);
  machine.runGlyph(name, { x: 0, y: 0 }, 0);
  return { advance: machine.advance ?? 0, outline: machine.contours };
}

class Machine {
  readonly contours: Point[][][] = [];
  advance: number | undefined;
  readonly #font: FontProgram;
  #stack: number[] = [];
  #results: number[] = [];
  #origin: Point = { x: 0, y: 0 };
  #position: Point = { x: 0, y: 0 };
  #flex: Point[] | undefined;
  #steps = 0;

  constructor(font: FontProgram) {
    this.#font = font;
  }

  runGlyph(name: string, origin: Point, depth: number): void {
    this.#origin = origin;
    this.#run(this.#font.charStrings.get(name), depth);
  }

  #run(code: Uint8Array | undefined, depth: number): void {
    if (!code) throw corrupt("a glyph calls for a part that the font lacks");
    const reader = new ByteReader(code);
    while (reader.remaining > 0) {
      if (depth > MOST_CALL_DEPTH || ++this.#steps > MOST_STEPS) throw corrupt("a glyph's program does not end");
      const byte = reader.u8();
      if (byte === OPERATORS.return || byte === OPERATORS.endchar) return;
      if (byte >= NUMBERS.first) this.#stack.push(readNumber(byte, reader));
      else this.#operate(byte === OPERATORS.escape ? ESCAPED + reader.u8() : byte, depth);
    }
  }

  #pop(): number {
    return this.#stack.pop() ?? 0;
  }

  #operate(operator: number, depth: number): void {
    if (operator === OPERATORS.callsubr) this.#run(this.#font.subroutines.get(this.#pop()), depth + 1);
    else if (operator === OPERATORS.callothersubr) this.#callOther(this.#pop(), this.#pop());
    else if (operator === OPERATORS.pop) this.#stack.push(this.#results.pop() ?? 0);
    else if (operator === OPERATORS.div) {
      const divisor = this.#pop();
      this.#stack.push(divisor === 0 ? 0 : this.#pop() / divisor);
    } else if (operator === OPERATORS.seac) this.#compose(this.#stack.splice(0), depth);
    else this.#draw(operator, this.#stack.splice(0));
  }

  #draw(operator: number, [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0]: readonly number[]): void {
    const segment = (...points: Point[]): unknown => this.contours.at(-1)?.push(points);
    if (operator === OPERATORS.hsbw) this.#begin(a, 0, b);
    else if (operator === OPERATORS.sbw) this.#begin(a, b, c);
    else if (operator === OPERATORS.rmoveto) this.#move(a, b);
    else if (operator === OPERATORS.hmoveto) this.#move(a, 0);
    else if (operator === OPERATORS.vmoveto) this.#move(0, a);
    else if (operator === OPERATORS.rlineto) segment(this.#step(a, b));
    else if (operator === OPERATORS.hlineto) segment(this.#step(a, 0));
    else if (operator === OPERATORS.vlineto) segment(this.#step(0, a));
    else if (operator === OPERATORS.rrcurveto) segment(this.#step(a, b), this.#step(c, d), this.#step(e, f));
    else if (operator === OPERATORS.vhcurveto) segment(this.#step(0, a), this.#step(b, c), this.#step(d, 0));
    else if (operator === OPERATORS.hvcurveto) segment(this.#step(a, 0), this.#step(b, c), this.#step(0, d));
  }

  #begin(x: number, y: number, advance: number): void {
    this.advance ??= advance;
    this.#position = { x: this.#origin.x + x, y: this.#origin.y + y };
  }

  #step(dx: number, dy: number): Point {
    this.#position = { x: this.#position.x + dx, y: this.#position.y + dy };
    return this.#position;
  }

  #move(dx: number, dy: number): void {
    if (this.#flex) this.#flex.push(this.#step(dx, dy));
    else this.contours.push([[this.#step(dx, dy)]]);
  }

  /** A flex is two curves, given as a reference point and six more moves. Other calls hand their arguments back. */
  #callOther(subroutine: number, count: number): void {
    this.#results = this.#stack.splice(this.#stack.length - count).reverse();
    if (subroutine === OTHER_SUBROUTINES.startFlex) this.#flex = [];
    if (subroutine !== OTHER_SUBROUTINES.endFlex) return;
    const points = this.#flex?.slice(1) ?? [];
    while (points.length > 0) this.contours.at(-1)?.push(points.splice(0, CURVE_POINTS));
    this.#flex = undefined;
  }

  /** An accented letter, made of two glyphs of the standard encoding. */
  #compose([accentBearing = 0, x = 0, y = 0, base, accent]: readonly number[], depth: number): void {
    const bearing = this.#position.x;
    this.runGlyph(standardName(base), { x: 0, y: 0 }, depth + 1);
    this.runGlyph(standardName(accent), { x: bearing + x - accentBearing, y }, depth + 1);
  }
}
