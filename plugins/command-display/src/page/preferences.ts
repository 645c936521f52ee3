export const THEMES = ["System", "Light", "Dark"];
export const BACKGROUNDS = ["Chequerboard", "Black", "Grey", "White"];

const DEFAULTS = { theme: THEMES[0], background: BACKGROUNDS[0], slideSeconds: "3" };
/** A cookie, because unlike local storage it outlives the port, which is new each time. */
const COOKIE = "pixelwright-preferences-1";
const YEAR_SECONDS = 31_536_000;

type Preferences = typeof DEFAULTS;

function stored(): Partial<Preferences> {
  const cookie = document.cookie.split("; ").find((entry) => entry.startsWith(`${COOKIE}=`));
  return Object.fromEntries(new URLSearchParams(cookie?.slice(COOKIE.length + 1)));
}

export const preferences: Preferences = { ...DEFAULTS, ...stored() };

export function applyPreferences(): void {
  Object.assign(document.documentElement.dataset, { theme: preferences.theme, background: preferences.background });
}

export function setPreferences(changes: Partial<Preferences>): void {
  Object.assign(preferences, changes);
  // biome-ignore lint/suspicious/noDocumentCookie: not every browser has the Cookie Store.
  document.cookie = `${COOKIE}=${new URLSearchParams(preferences)}; path=/; max-age=${YEAR_SECONDS}; samesite=strict`;
  applyPreferences();
}
