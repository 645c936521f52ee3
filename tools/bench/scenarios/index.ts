import type { Scenario } from "../scenario.js";
import { BOMBS } from "./bombs.js";
import { COLORS } from "./colors.js";
import { COMMANDS } from "./commands.js";
import { FILTERS } from "./filters.js";
import { FORMATS } from "./formats.js";
import { GROWTH } from "./growth.js";
import { LARGE } from "./large.js";
import { LIBRARY } from "./library.js";
import { PHOTOS } from "./photos.js";
import { QUEUE } from "./queue.js";
import { SERVER } from "./server.js";

export const SCENARIOS: readonly Scenario[] = [
  ...LIBRARY,
  ...PHOTOS,
  ...COMMANDS,
  ...SERVER,
  ...BOMBS,
  ...LARGE,
  ...GROWTH,
  ...FORMATS,
  ...FILTERS,
  ...COLORS,
  ...QUEUE,
];
