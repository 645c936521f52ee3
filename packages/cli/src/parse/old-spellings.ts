/** The words that stand for each older flag. Besides these, any flag may have underscores for its hyphens. */
export const OLD_SPELLINGS: Readonly<Record<string, string>> = {
  "-cache": "-limit Memory",
  "-layer": "-channel",
  "-linewidth": "-strokewidth",
  "-transparency": "-transparent",
  "+progress": "+monitor",
};

/** Today's words for a flag that nothing declares and the words after it, or undefined if there are none. */
export function modernise(flag: string, rest: readonly string[]): string[] | undefined {
  // The threshold of -cache was in megabytes.
  const words =
    flag === "-cache" ? rest.map((word, index) => (index === 0 ? word.replace(/\d$/, "$&MB") : word)) : rest;
  const modern = OLD_SPELLINGS[flag] ?? flag.replaceAll("_", "-").replace(/^--/, "-");
  return modern === flag ? undefined : [...modern.split(" "), ...words];
}
