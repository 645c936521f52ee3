import { againstGm, convert } from "../commands.js";
import { made, photoAsPpm } from "../inputs.js";
import type { Race, Sources } from "../scenario.js";

interface Coding {
  readonly name: string;
  readonly title: string;
  readonly suffix: string;
  /** For the command that writes it. */
  readonly options: string;
  /** For sharp, which makes the file that is read. */
  readonly sharpOptions: object;
}

const CODINGS: readonly Coding[] = [
  { name: "gif", title: "GIF", suffix: "gif", options: "", sharpOptions: { effort: 1 } },
  { name: "lzw", title: "LZW TIFF", suffix: "tiff", options: "-compress LZW", sharpOptions: { compression: "lzw" } },
  {
    name: "zip",
    title: "Zip TIFF",
    suffix: "tiff",
    options: "-compress Zip",
    sharpOptions: { compression: "deflate" },
  },
];

function racesOf({ name, title, suffix, options, sharpOptions }: Coding): Race[] {
  const coded = (sources: Sources): Promise<string> =>
    made(sources, `${name}.${suffix}`, (file, sharp) =>
      sharp(sources.photo).toFormat(suffix, sharpOptions).toFile(file),
    );
  const common = { goal: "1.0", rounds: 5 };
  return [
    {
      name: `formats/${name}-read`,
      title: `${title} to PPM`,
      ...common,
      suffix: "ppm",
      inputs: async (sources) => [await coded(sources)],
      reference: coded,
      ...againstGm(convert("")),
    },
    {
      name: `formats/${name}-write`,
      title: `PPM to ${title}`,
      ...common,
      suffix,
      inputs: async (sources) => [await photoAsPpm(sources)],
      reference: photoAsPpm,
      ...againstGm(convert(options)),
    },
  ];
}

export const FORMATS: readonly Race[] = CODINGS.flatMap(racesOf);
