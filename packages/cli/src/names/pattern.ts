// Matches `*`, `?`, `[a-z]` and `{a,b}`. One regular expression would try every way to share a name among the stars.

/** From the places in a name where a part may start, in rising order, to those where it may end. */
type Part = (name: string, starts: readonly number[]) => readonly number[];

const PART = /\[[!^]?[^\]][^[\]]*\]|\{[^{}]*\}|\*+|./gs;

const anything: Part = (name, [first]) => Array.from({ length: name.length - first + 1 }, (_, index) => first + index);

function character(accepts: (found: string) => boolean): Part {
  return (name, starts) => starts.filter((at) => at < name.length && accepts(name[at])).map((at) => at + 1);
}

function either(choices: readonly Part[]): Part {
  return (name, starts) => [...new Set(choices.flatMap((choice) => choice(name, starts)))].sort((a, b) => a - b);
}

function partOf(text: string): Part {
  if (text.startsWith("*")) return anything;
  if (text.length === 1) return character((found) => text === "?" || found === text);
  if (text.startsWith("{")) return either(text.slice(1, -1).split(",").map(sequenceOf));
  const set = new RegExp(text.replace(/^\[!/, "[^").replaceAll("\\", "\\\\"));
  return character((found) => set.test(found));
}

function sequenceOf(pattern: string): Part {
  const parts = (pattern.match(PART) ?? []).map(partOf);
  return (name, starts) => {
    let places = starts;
    for (let index = 0; index < parts.length && places.length > 0; index++) places = parts[index](name, places);
    return places;
  };
}

/** Throws for a range that runs backwards, such as `[z-a]`. */
export function matcherOf(pattern: string): (name: string) => boolean {
  const whole = sequenceOf(pattern);
  return (name) => whole(name, [0]).includes(name.length);
}
