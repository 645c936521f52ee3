import { copyFile } from "node:fs/promises";
import path from "node:path";
import { againstGm, convert, gm, pixelwright } from "../commands.js";
import { made } from "../inputs.js";
import type { Command, Race, Sources } from "../scenario.js";
import { idealThumbnail, QUALITY, SIDE } from "../thumbnailers.js";

const BATCH = 100;
const RESIZE = `-resize ${SIDE}x${SIDE}`;

const identify: Command = ([input]) => ["identify", input];
const mogrify: Command = (inputs, output) => [
  "mogrify",
  "-create-directories",
  "-output-directory",
  path.dirname(output),
  ...RESIZE.split(" "),
  ...inputs,
];

function copiesOfPhoto(sources: Sources): Promise<string[]> {
  const copy = (index: number): Promise<string> =>
    made(sources, `copy-${index}.jpg`, (file) => copyFile(sources.photo, file));
  return Promise.all(Array.from({ length: BATCH }, (_, index) => copy(index)));
}

export const COMMANDS: readonly Race[] = [
  {
    name: "commands/jpeg",
    title: "`convert`, JPEG thumbnail",
    goal: "0.8",
    suffix: "jpg",
    inputs: async ({ photo }) => [photo],
    reference: (sources) => idealThumbnail(sources, "photo"),
    ...againstGm(convert(`${RESIZE} -quality ${QUALITY}`)),
  },
  {
    name: "commands/png",
    title: "`convert`, PNG thumbnail",
    goal: "0.8",
    suffix: "png",
    inputs: async ({ alpha }) => [alpha],
    reference: (sources) => idealThumbnail(sources, "alpha"),
    ...againstGm(convert(RESIZE)),
  },
  {
    name: "commands/identify",
    title: "`identify`",
    goal: "1.8",
    inputs: async ({ photo }) => [photo],
    baseline: "`node -e 0`",
    contenders: {
      Pixelwright: pixelwright(identify),
      "`node -e 0`": { command: () => [process.execPath, "-e", "0"] },
      gm: gm(identify),
    },
  },
  {
    name: "commands/mogrify",
    title: `\`mogrify\`, ${BATCH} thumbnails`,
    goal: "0.33",
    rounds: 2,
    inputs: copiesOfPhoto,
    ...againstGm(mogrify),
  },
];
