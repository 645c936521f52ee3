// The path data of SVG 1.1, section 8.3.
import { corrupt, type Point } from "@pixelwright/core";
import { FULL_TURN, mapPoint, multiply, rotation, scaling, withOrigin } from "./matrix.js";
import { between, type Path } from "./path.js";

export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;

const SEPARATORS = /[\s,]*/y;
const COMMAND = /[mlhvcsqtaz]/iy;
const FLAG = /[01]/y;
const CHARACTERS_QUOTED = 12;

class PathReader {
  readonly #data: string;
  #at = 0;

  constructor(data: string) {
    this.#data = data;
  }

  get isDone(): boolean {
    this.#match(SEPARATORS);
    return this.#at >= this.#data.length;
  }

  take(pattern: RegExp): string | undefined {
    return this.isDone ? undefined : this.#match(pattern);
  }

  expect(pattern: RegExp, what: string): string {
    const text = this.take(pattern);
    if (text !== undefined) return text;
    const found = this.isDone ? "its end" : JSON.stringify(this.#data.slice(this.#at, this.#at + CHARACTERS_QUOTED));
    throw corrupt(`expected ${what} in the path, found ${found}`);
  }

  number(): number {
    return Number(this.expect(NUMBER, "a number"));
  }

  flag(): boolean {
    return this.expect(FLAG, "0 or 1") === "1";
  }

  point(origin: Point): Point {
    return { x: origin.x + this.number(), y: origin.y + this.number() };
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#data)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }
}

export function tracePathData(path: Path, data: string): void {
  const reader = new PathReader(data);
  let command = reader.isDone ? undefined : reader.expect(/m/iy, "M to start with");
  let controls: Point[] = [];
  while (command !== undefined) {
    controls = traceSegment(path, command, reader, controls);
    if (reader.isDone) return;
    if (/z/i.test(command)) command = reader.expect(COMMAND, "a command");
    // A command repeats until the next, except that the points after a move are lines.
    else command = reader.take(COMMAND) ?? command.replace("M", "L").replace("m", "l");
  }
}

/** Returns the control points of a curve, which the next one may mirror. */
function traceSegment(path: Path, command: string, reader: PathReader, previous: readonly Point[]): Point[] {
  const { position } = path;
  const kind = command.toUpperCase();
  const origin = kind === command ? { x: 0, y: 0 } : position;
  const point = (): Point => reader.point(origin);
  const curve = (...controls: Point[]): Point[] => {
    path.curveTo(controls);
    return controls.slice(0, -1);
  };
  const mirrored = (innerControls: number): Point =>
    previous.length === innerControls ? between(previous[innerControls - 1], position, 2) : position;

  if (kind === "C") return curve(point(), point(), point());
  if (kind === "S") return curve(mirrored(2), point(), point());
  if (kind === "Q") return curve(point(), point());
  if (kind === "T") return curve(mirrored(1), point());
  if (kind === "M") path.moveTo(point());
  else if (kind === "L") path.lineTo(point());
  else if (kind === "H") path.lineTo({ x: origin.x + reader.number(), y: position.y });
  else if (kind === "V") path.lineTo({ x: position.x, y: origin.y + reader.number() });
  else if (kind === "A") traceArc(path, reader, origin);
  else path.close();
  return [];
}

/** Finds the centre in the space where the ellipse is a unit circle; see SVG 1.1, appendix F.6. */
function traceArc(path: Path, reader: PathReader, origin: Point): void {
  const radius = { x: Math.abs(reader.number()), y: Math.abs(reader.number()) };
  const tilt = reader.number();
  const isLarge = reader.flag();
  const isClockwise = reader.flag();
  const [from, to] = [path.position, reader.point(origin)];
  const toCircle = multiply(scaling(1 / radius.x, 1 / radius.y), rotation(-tilt));
  const half = mapPoint(toCircle, (from.x - to.x) / 2, (from.y - to.y) / 2);
  const halfChord = Math.hypot(half.x, half.y);
  if (halfChord > 0 && Number.isFinite(halfChord)) {
    const growth = Math.max(1, halfChord);
    const side = isLarge === isClockwise ? -1 : 1;
    const reach = (side * Math.sqrt(growth ** 2 - halfChord ** 2)) / halfChord;
    const centre = { x: reach * half.y, y: -reach * half.x };
    const start = Math.atan2(half.y - centre.y, half.x - centre.x);
    const end = Math.atan2(-half.y - centre.y, -half.x - centre.x);
    const clockwiseSweep = (end - start + FULL_TURN) % FULL_TURN;
    const fromCircle = withOrigin(multiply(rotation(tilt), scaling(radius.x, radius.y)), between(from, to, 1 / 2));
    const ellipse = multiply(fromCircle, [growth, 0, 0, growth, centre.x, centre.y]);
    path.arcTo(ellipse, start, isClockwise ? clockwiseSweep : clockwiseSweep - FULL_TURN);
  }
  path.lineTo(to);
}
