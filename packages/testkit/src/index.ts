export type { CoderOptions, FormatOptions, Sample } from "./coder/options.js";
export { testCoder } from "./coder/suite.js";
export { ffmpeg } from "./ffmpeg.js";
export { mutate } from "./mutation/mutate.js";
export {
  type OperationCase,
  type OperationOptions,
  type OperationsOptions,
  testOperations,
} from "./operation/suite.js";
export { fuzzParser, type ParserOptions } from "./parser.js";
export { LAYOUTS, type LayoutName, makePicture, type PictureOptions } from "./pictures.js";
export { seededRandom } from "./random.js";
export { framesOf, largestDifference, psnr, type Raster, samplesOf } from "./raster.js";
export { findProgram, type TestFunction, testWith } from "./runner.js";
export { colorsOf, hex } from "./spelling.js";
