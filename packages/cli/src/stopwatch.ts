const MICROSECONDS = 1e6;
const NANOSECONDS = 1e9;

/** In seconds. */
export interface Times {
  readonly elapsed: number;
  readonly user: number;
  readonly system: number;
}

/** Measures from when it is made. */
export class Stopwatch {
  readonly #start = process.hrtime.bigint();
  readonly #usage = process.cpuUsage();

  read(): Times {
    const { user, system } = process.cpuUsage(this.#usage);
    const elapsed = Number(process.hrtime.bigint() - this.#start) / NANOSECONDS;
    return { elapsed, user: user / MICROSECONDS, system: system / MICROSECONDS };
  }
}
