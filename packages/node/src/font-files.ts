import { fs, path } from "./builtins.js";

const FONT_SUFFIX = /\.(ttf|otf|ttc|otc)$/i;

/** Where Linux, macOS and Windows keep fonts: the user's folders first. */
function fontFolders(environment: NodeJS.ProcessEnv): string[] {
  const { MAGICK_FONT_PATH = "", HOME, XDG_DATA_HOME, LOCALAPPDATA, WINDIR } = environment;
  const under = (root: string | undefined, ...folders: string[]): string[] =>
    root ? folders.map((folder) => path.join(root, folder)) : [];
  return [
    ...MAGICK_FONT_PATH.split(path.delimiter).filter(Boolean),
    ...under(XDG_DATA_HOME, "fonts"),
    ...under(HOME, ".local/share/fonts", ".fonts", "Library/Fonts"),
    ...under(LOCALAPPDATA, "Microsoft/Windows/Fonts"),
    ...under(WINDIR, "Fonts"),
    ...under("/", "usr/local/share/fonts", "usr/share/fonts", "Library/Fonts", "System/Library/Fonts"),
  ];
}

function filesUnder(folder: string): string[] {
  try {
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
    return names.sort().map((name) => path.join(folder, name));
  } catch {
    // Most of the folders belong to other systems.
    return [];
  }
}

export function findFontFiles(environment: NodeJS.ProcessEnv): string[] {
  const files = fontFolders(environment).flatMap(filesUnder);
  return [...new Set(files.filter((file) => FONT_SUFFIX.test(file)))];
}
