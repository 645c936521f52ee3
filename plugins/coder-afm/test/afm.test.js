import { join } from "node:path";
import { createPixelwright, definePlugin } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { fromSamples } from "@pixelwright/pixels";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import afm from "../dist/index.js";

const METRICS = "StartFontMetrics 4.1\nEndFontMetrics\n";
const GRAY = { model: "gray", sample: "u8", alpha: false };

/** Shows a font file's bytes as pixels, which tells which file was opened. */
const fonts = definePlugin({
  name: "fonts",
  formats: ["PFA", "PFB"].map((name) => ({ name, description: name, read: true })),
  load: async () => ({
    default: {
      async *read(source) {
        yield fromSamples({ width: source.size, height: 1, layout: GRAY }, await source.all());
      },
    },
  }),
});

function readBeside(suffix) {
  const folder = temporaryFolder({ "face.afm": METRICS, [`face.${suffix}`]: Uint8Array.of(4, 2) });
  return samplesOf(createPixelwright([nodeHost(), afm, fonts]).read(join(folder, "face.afm")));
}

// The kit's files are in memory, where they have no neighbours.
testCoder(test, afm, { formats: { AFM: false } });

for (const suffix of ["pfb", "pfa"]) {
  test(`shows the .${suffix} font beside it`, async (t) => t.deepEqual(await readBeside(suffix), [4, 2]));
}

test("with no font beside it, says what is missing", async (t) => {
  await t.throwsAsync(readBeside("txt"), { code: "unsupported", message: /no \.pfb or \.pfa file/ });
});
