import { type Context, type Image, type Samples, truncated } from "@pixelwright/core";
import { rowsOf } from "./rows.js";

/** Reads an image's rows on demand, for work that walks several images in step or skips rows. */
export class RowCursor {
  readonly #rows: AsyncGenerator<Samples>;
  #current: Samples | undefined;
  #y = -1;

  /** A pass that is left unfinished is closed when the job ends. */
  constructor(image: Image, context: Context) {
    this.#rows = rowsOf(image);
    context.defer(() => this.close());
  }

  /** Row `y`, which is not above the last one asked for. It is good until the cursor moves on. */
  async row(y: number): Promise<Samples> {
    while (this.#y < y) {
      this.#current = (await this.#rows.next()).value;
      this.#y++;
    }
    if (!this.#current || this.#y !== y) throw truncated(`row ${y} is not among the rows that are left`);
    return this.#current;
  }

  async close(): Promise<void> {
    await this.#rows.return(undefined);
  }
}
