// Turns MVG text into statements, and gathers what its `push` blocks define.
import { corrupt, didYouMean, type Rectangle } from "@pixelwright/core";
import { Budget, MOST_NESTING, overLimit } from "../limits.js";
import { linearRamp, type Ramp, radialRamp, type Stop } from "../raster/gradient.js";
import { amount, choice, color, point, share, toName } from "./arguments.js";
import { PRIMITIVE_COMMANDS } from "./primitive-commands.js";
import { Scanner } from "./scanner.js";
import { type Action, type Commands, located, type Statement } from "./statement.js";
import { STYLE_COMMANDS } from "./style-commands.js";

export interface Gradient {
  readonly ramp: Ramp;
  readonly stops: Stop[];
  fitsShape: boolean;
}

export interface Pattern {
  readonly area: Rectangle;
  readonly body: readonly Statement[];
}

/** The blocks that are known by a name and hold nothing but statements. */
export type BodyKind = "clip-path" | "mask" | "class" | "id";

export interface Drawing {
  readonly statements: readonly Statement[];
  readonly bodies: Readonly<Record<BodyKind, Map<string, readonly Statement[]>>>;
  readonly brushes: Map<string, Gradient | Pattern>;
  /** How many statements are written, within blocks too. */
  length: number;
  /** The size that the first `viewbox` gives. */
  size?: { readonly width: number; readonly height: number };
}

const BLOCKS = ["graphic-context", "defs", "clip-path", "mask", "class", "id", "gradient", "pattern"] as const;
type Block = (typeof BLOCKS)[number];

const NOTHING: Action = () => {};

export function parseDrawing(text: string): Drawing {
  return new Parser(text).drawing;
}

class Parser {
  readonly drawing: Drawing;
  readonly #scanner: Scanner;
  readonly #budget = new Budget();
  readonly #open: Block[] = [];
  #gradient: Gradient | undefined;

  readonly #commands: Commands = {
    ...STYLE_COMMANDS,
    ...PRIMITIVE_COMMANDS,
    push: (scanner) => this.#block(choice(scanner, BLOCKS)),
    class: (scanner) => {
      const name = toName(scanner.word());
      return (style, interpreter) => interpreter.call("class", name, style);
    },
    use: (scanner) => {
      const name = toName(scanner.word());
      return async (style, interpreter) => void (await interpreter.call("id", name, style));
    },
    viewbox: (scanner) => {
      const [from, to] = [point(scanner), point(scanner)];
      this.drawing.size ??= { width: to.x - from.x, height: to.y - from.y };
      return NOTHING;
    },
    "gradient-units": (scanner) => {
      const units = choice(scanner, ["userSpace", "userSpaceOnUse", "objectBoundingBox"]);
      this.#openGradient().fitsShape = units === "objectBoundingBox";
      return NOTHING;
    },
    "stop-color": (scanner) => {
      const { stops } = this.#openGradient();
      stops.push({ color: color(scanner), offset: Math.max(share(scanner), stops.at(-1)?.offset ?? 0) });
      return NOTHING;
    },
  };

  constructor(text: string) {
    this.#scanner = new Scanner(text);
    const statements: Statement[] = [];
    const bodies = { "clip-path": new Map(), mask: new Map(), class: new Map(), id: new Map() };
    this.drawing = { statements, bodies, brushes: new Map(), length: 0 };
    this.#readInto(statements);
    this.drawing.length = this.#budget.spent;
  }

  /** Reads up to the `pop` of the innermost block. The end of the text closes every block, as in GraphicsMagick. */
  #readInto(statements: Statement[]): Statement[] {
    const scanner = this.#scanner;
    for (;;) {
      let keyword: string | undefined;
      try {
        keyword = scanner.keyword();
        if (keyword === "pop") this.#checkPop(choice(scanner, BLOCKS));
        if (keyword === "pop" || keyword === undefined) return statements;
        this.#budget.spend(1);
        statements.push({ line: scanner.line, keyword, action: this.#action(keyword) });
      } catch (error) {
        throw located(error, scanner.line, keyword);
      }
    }
  }

  #action(keyword: string): Action {
    if (Object.hasOwn(this.#commands, keyword)) return this.#commands[keyword](this.#scanner);
    throw corrupt(`this is no drawing primitive or keyword${didYouMean(keyword, Object.keys(this.#commands))}`);
  }

  #checkPop(block: Block): void {
    const open = this.#open.at(-1);
    if (open === undefined) throw corrupt(`expected a push ${block} before this, found none`);
    if (open !== block) throw corrupt(`expected pop ${open}, found pop ${block}`);
  }

  #body(block: Block): Statement[] {
    if (this.#open.push(block) > MOST_NESTING) throw overLimit("levels of nesting", MOST_NESTING);
    const body = this.#readInto([]);
    this.#open.pop();
    return body;
  }

  #block(block: Block): Action {
    const scanner = this.#scanner;
    if (block === "graphic-context") {
      const body = this.#body(block);
      return (style, interpreter) => interpreter.runInOwnContext(body, style);
    }
    if (block === "defs") {
      this.#body(block);
      return NOTHING;
    }
    const name = toName(scanner.word());
    if (block === "gradient") this.drawing.brushes.set(name, this.#readGradient());
    else if (block === "pattern") {
      const area = { ...point(scanner), width: amount(scanner), height: amount(scanner) };
      this.drawing.brushes.set(name, { area, body: this.#body(block) });
    } else this.drawing.bodies[block].set(name, this.#body(block));
    // A group with an id is drawn where it stands, as well as where it is used.
    return block === "id" ? (style, interpreter) => interpreter.call("id", name, style) : NOTHING;
  }

  #readGradient(): Gradient {
    const scanner = this.#scanner;
    const kind = choice(scanner, ["linear", "radial"]);
    const [first, second] = [point(scanner), point(scanner)];
    const ramp = kind === "linear" ? linearRamp(first, second) : radialRamp(first, second, amount(scanner));
    const gradient: Gradient = { ramp, stops: [], fitsShape: false };
    this.#gradient = gradient;
    this.#body("gradient");
    this.#gradient = undefined;
    if (gradient.stops.length === 0) throw corrupt("expected a stop-color in the gradient, found none");
    return gradient;
  }

  #openGradient(): Gradient {
    if (!this.#gradient) throw corrupt("expected this within push gradient, found it outside");
    return this.#gradient;
  }
}
