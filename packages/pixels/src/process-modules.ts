import { type Context, defineToken, type Image, type OperationResult } from "@pixelwright/core";

/** Gets the whole list of images, and the words after the `=` of `-process name=a,b`. */
export type ProcessModule = (images: readonly Image[], words: readonly string[], context: Context) => OperationResult;

/** The modules of `-process`, each under its provider's name. */
export const ProcessModules = defineToken<ProcessModule>("process module");
