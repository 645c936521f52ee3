const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;
const PERCENT = 100;
const MONITOR_PERCENT_WIDTH = 5;
const BAR_CELLS = 30;
const DEFAULT_COLUMNS = 80;
const ERASE_LINE = "\r\x1b[K";

const SECOND = 1000;
const SECONDS_PER_MINUTE = 60;

/** The rate and the time left, such as "120/s, 3:05 left: ", once there is enough to tell them from. */
function pace(done: number, left: number, milliseconds: number): string {
  if (done <= 0 || milliseconds < QUIET_MILLISECONDS) return "";
  const rate = (done * SECOND) / milliseconds;
  const seconds = Math.ceil(left / rate);
  const clock = `${Math.floor(seconds / SECONDS_PER_MINUTE)}:${String(seconds % SECONDS_PER_MINUTE).padStart(2, "0")}`;
  return `${Number(rate.toPrecision(2))}/s, ${clock} left: `;
}

/** A bar for a terminal once work has taken a second, or with `-monitor` GraphicsMagick's lines wherever they go. */
export class ProgressDisplay {
  mode: "bar" | "monitor" | "off" = "bar";
  readonly #write: (text: string) => void;
  readonly #columns: (() => number | undefined) | undefined;
  readonly #percents = new Map<string, number>();
  /** The stages of a pipeline advance together, so the bar follows one until it ends or falls silent. */
  #followed: { task: string; heardAt: number; since: number; doneThen: number } | undefined;
  #nextDraw = Date.now() + QUIET_MILLISECONDS;
  #leftover = "";

  constructor(write: (text: string) => void, columns: (() => number | undefined) | undefined) {
    this.#write = write;
    this.#columns = columns;
  }

  update(task: string, done: number, total: number): void {
    const percent = Math.min(PERCENT, Math.floor((PERCENT * done) / Math.max(1, total)));
    if (this.mode === "monitor") this.#monitor(task, percent);
    else if (this.mode === "bar") this.#bar(task, percent, done, total);
  }

  /** Leaves the cursor at the start of an empty line. */
  clear(): void {
    if (this.#leftover) this.#write(this.#leftover);
    this.#leftover = "";
  }

  #monitor(task: string, percent: number): void {
    if (this.#percents.get(task) === percent) return;
    const finished = percent === PERCENT;
    if (finished) this.#percents.delete(task);
    else this.#percents.set(task, percent);
    this.#write(`${String(percent).padStart(MONITOR_PERCENT_WIDTH)}% ${task}...\r${finished ? "\n" : ""}`);
    this.#leftover = finished ? "" : "\n";
  }

  #bar(task: string, percent: number, done: number, total: number): void {
    const now = Date.now();
    const followed = this.#followed;
    if (followed && followed.task !== task && now - followed.heardAt < QUIET_MILLISECONDS) return;
    const { since, doneThen } = followed?.task === task ? followed : { since: now, doneThen: done };
    this.#followed = percent < PERCENT ? { task, heardAt: now, since, doneThen } : undefined;
    if (percent === PERCENT) this.clear();
    if (percent === PERCENT || now < this.#nextDraw) return;
    this.#nextDraw = now + REDRAW_MILLISECONDS;
    const columns = this.#columns?.();
    if (columns === undefined) return;
    const cells = "#".repeat(Math.round((percent * BAR_CELLS) / PERCENT)).padEnd(BAR_CELLS, "-");
    this.#write(
      ERASE_LINE +
        `[${cells}] ${percent}% ${pace(done - doneThen, total - done, now - since)}${task}`.slice(
          0,
          (columns || DEFAULT_COLUMNS) - 1,
        ),
    );
    this.#leftover = ERASE_LINE;
  }
}
