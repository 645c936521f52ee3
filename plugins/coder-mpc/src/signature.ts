export const SIGNATURE = "\x89PWMPC\r\n";
/** Known only so that such a file is refused by name. */
export const GRAPHICSMAGICK_SIGNATURE = "id=MagickCache";
