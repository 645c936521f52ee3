export { rgbToYCbCr, yCbCrToRgb } from "./color";
export { forwardDct } from "./forward-dct";
export { inverseDct1, inverseDct2, inverseDct4, inverseDct8 } from "./inverse-dct";
export { defineMoves, moveTableBytes } from "./moves";
export { decodeAcFirst, decodeAcRefinement, decodeDcFirst, decodeDcRefinement } from "./progressive";
export { blendAndWiden, blendRows, halve } from "./resample";
export { decodeSequential, defineSteps, stepBytesInSlot } from "./sequential";
export { pack, tokenize } from "./tokens";
export { unstuff } from "./unstuff";
