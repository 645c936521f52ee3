import { didYouMean, type LimitName, type LimitValues, usage } from "@pixelwright/core";

export interface LimitDescription {
  readonly name: LimitName;
  /** As `-limit` and `-list resource` spell it. */
  readonly label: string;
  readonly variable: string;
  /** `B` for bytes, `P` for pixels, and nothing for a plain count. */
  readonly unit: "B" | "P" | "";
}

const LIMITS: readonly LimitDescription[] = [
  { name: "disk", label: "Disk", variable: "MAGICK_LIMIT_DISK", unit: "B" },
  { name: "files", label: "Files", variable: "MAGICK_LIMIT_FILES", unit: "" },
  { name: "map", label: "Map", variable: "MAGICK_LIMIT_MAP", unit: "B" },
  { name: "memory", label: "Memory", variable: "MAGICK_LIMIT_MEMORY", unit: "B" },
  { name: "pixels", label: "Pixels", variable: "MAGICK_LIMIT_PIXELS", unit: "P" },
  { name: "threads", label: "Threads", variable: "OMP_NUM_THREADS", unit: "" },
  { name: "width", label: "Width", variable: "MAGICK_LIMIT_WIDTH", unit: "P" },
  { name: "height", label: "Height", variable: "MAGICK_LIMIT_HEIGHT", unit: "P" },
  { name: "read", label: "Read", variable: "MAGICK_LIMIT_READ", unit: "B" },
  { name: "frames", label: "Frames", variable: "MAGICK_LIMIT_FRAMES", unit: "" },
];

const AMOUNT = /^(\d+\.?\d*|\.\d+)\s*(?:([kmgte]|p(?=.))i?)?[bp]?$/i;
const PREFIXES = "kmgtpe";
/** As in GraphicsMagick, `64M`, `64MB` and `64MiB` are the same. */
const PREFIX_STEP = 1024;

export function processorCount(): number {
  return process.getBuiltinModule("node:os").availableParallelism();
}

/** Each limit with its value, in the order of `-list resource`. */
export function describeLimits(values: LimitValues): (LimitDescription & { readonly value: number })[] {
  const effective = { ...values, threads: Math.max(1, Math.min(values.threads, processorCount())) };
  return LIMITS.map((limit) => ({ ...limit, value: effective[limit.name] }));
}

/** Reads the two words after `-limit`, such as `Memory` and `64MB`, for `Limits.set`. */
export function parseLimit(name: string, amount: string): Partial<LimitValues> {
  const wanted = name.toLowerCase();
  const limit = LIMITS.find((candidate) => candidate.name === wanted || candidate.name === `${wanted}s`);
  if (limit) return { [limit.name]: parseAmount(amount, `-limit ${limit.label}`) };
  const labels = LIMITS.map(({ label }) => label);
  throw usage(`-limit: expected one of ${labels.join(", ")}, found ${name}${didYouMean(name, labels)}`);
}

/** The limits that the `MAGICK_LIMIT_*` variables and `OMP_NUM_THREADS` set. */
export function limitsFromEnvironment(environment: NodeJS.ProcessEnv): Partial<LimitValues> {
  const entries = LIMITS.flatMap(({ name, variable }) => {
    const text = environment[`MAGICK_LIMIT_${name.toUpperCase()}`]?.trim() || environment[variable]?.trim();
    if (!text) return [];
    // OpenMP allows a count for each level of nesting, and the first is the outermost.
    return [[name, parseAmount(name === "threads" ? text.split(",")[0] : text, variable)]];
  });
  return Object.fromEntries(entries);
}

function parseAmount(text: string, label: string): number {
  if (/^(unlimited|-1)$/i.test(text.trim())) return Number.POSITIVE_INFINITY;
  const match = AMOUNT.exec(text.trim());
  if (!match) throw usage(`${label}: expected an amount such as 500, 64MB, 10MP or unlimited, found "${text}"`);
  const prefix = match[2]?.toLowerCase();
  const power = prefix === undefined ? 0 : PREFIXES.indexOf(prefix) + 1;
  return Math.floor(Number(match[1]) * PREFIX_STEP ** power);
}
