import { blame, type ConfigurationEntry, didYouMean, usage } from "@pixelwright/core";
import { fs } from "../builtins.js";
import { Stopwatch } from "../stopwatch.js";

const EVENTS = [
  ...["All", "None", "Annotate", "Blob", "Cache", "Coder", "Configure", "Deprecate", "Error", "Exception"],
  ...["FatalError", "Information", "Locale", "Option", "Render", "Resource", "TemporaryFile", "Transform"],
  ...["User", "Warning", "X11"],
];
const SECONDS_PER_MINUTE = 60;
const REAL_DECIMALS = 6;
const USER_DECIMALS = 3;

type Writer = (text: string) => void;

const eventNamed = (word: string): string | undefined =>
  EVENTS.find((event) => [event.toLowerCase(), `${event.toLowerCase()}s`].includes(word.toLowerCase()));

/** The trace of `-debug`, in the form that `-log` gives. */
export class DebugLog {
  format = "%t %r %u %p %d:\\n  %e";
  readonly #streams: Readonly<Record<"stdout" | "stderr", Writer>>;
  readonly #stopwatch = new Stopwatch();
  #events = new Set<string>();
  #output: Writer;

  constructor(streams: Readonly<Record<"stdout" | "stderr", Writer>>) {
    this.#streams = streams;
    this.#output = streams.stderr;
  }

  select(list: string, label: string): void {
    const events = (list.match(/[^\s,]+/g) ?? []).map((word) => {
      const event = eventNamed(word);
      if (event) return event;
      throw usage(`${label}: expected events among ${EVENTS.join(", ")}, found ${word}${didYouMean(word, EVENTS)}`);
    });
    this.#events = new Set(events);
  }

  /** Takes the elements of log.mgk. */
  configure(entries: readonly ConfigurationEntry[]): void {
    const { file } = entries[0];
    const given: Record<string, string | undefined> = Object.assign(
      {},
      ...entries.toReversed().map((entry) => entry.attributes),
    );
    this.format = given.format ?? this.format;
    this.select(given.events ?? "None", file);
    const output = given.output?.toLowerCase() ?? "stderr";
    if (output === "stdout" || output === "stderr") this.#output = this.#streams[output];
    else if (output === "txtfile") this.#output = appender((given.filename ?? "Magick-%d.log").replace("%d", "0"));
    else if (output === "none" || output === "disabled") this.#output = () => {};
    else throw usage(`${file}: expected an output of stdout, stderr, txtfile or none, found ${given.output}`);
  }

  write(category: string, message: string): void {
    const event = eventNamed(category) ?? category;
    if (!this.#events.has(event) && !this.#events.has("All")) return;
    const { elapsed, user } = this.#stopwatch.read();
    const fields: Readonly<Record<string, string>> = {
      "%d": event,
      "%e": message,
      // A bundle has no source positions to give.
      "%f": "-",
      "%l": "0",
      "%m": "pixelwright",
      "%p": String(process.pid),
      "%r": `${Math.floor(elapsed / SECONDS_PER_MINUTE)}:${(elapsed % SECONDS_PER_MINUTE).toFixed(REAL_DECIMALS)}`,
      "%t": new Date().toTimeString().split(" ")[0],
      "%u": `${user.toFixed(USER_DECIMALS)}u`,
      "%%": "%",
      "\\n": "\n",
      "\\r": "\r",
    };
    this.#output(`${this.format.replace(/[%\\]./g, (escaped) => fields[escaped] ?? escaped)}\n`);
  }
}

function appender(file: string): Writer {
  return (text) => {
    try {
      fs.appendFileSync(file, text);
    } catch (error) {
      throw blame(file, error, "io");
    }
  };
}
