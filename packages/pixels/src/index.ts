export { type Adjustment, adjust, type Curve } from "./adjust.js";
export { frameChanges, toShownFrames } from "./animation/changes.js";
export { composeFrames } from "./animation/compose.js";
export type { FrameLayer } from "./animation/stage.js";
export { type BandKernel, type BandWork, defineBandKernel } from "./bands/band-kernel.js";
export { filterBands, renderBands } from "./bands/filter-bands.js";
export { type RowWindow, slideWindow, type WindowOptions } from "./bands/window.js";
export type { PixelCache } from "./cache/cache.js";
export { type CacheOptions, cacheImage, createCache } from "./cache/create.js";
export { remember } from "./cache/remember.js";
export type { CacheEdit, CacheView } from "./cache/view.js";
export { type VirtualPixels, virtualPixelsFor } from "./cache/virtual-pixels.js";
export {
  ColorSpaces,
  IccTransform,
  type ProcessModule,
  ProcessModules,
  type QuantizeOptions,
  Quantizer,
  TextMeasurer,
  type TextMetrics,
} from "./capabilities.js";
export { openCompanion } from "./coding/companion.js";
export { type AcceptedLayouts, conform, inRgbSpace } from "./coding/conform.js";
export { fromDecoder, stretchSamples } from "./coding/decoded.js";
export { Expansion, withinExpansion } from "./coding/expansion.js";
export { fitExtent } from "./coding/extent.js";
export { frameOffsets, givenSize } from "./coding/headerless.js";
export { openPartitions, withPartitions } from "./coding/partitions.js";
export { checkSides, chooseCompression, withAlphaFirst } from "./coding/writing.js";
export { backgroundOf, backgroundParameter } from "./color/background.js";
export { LUMA, luma } from "./color/channels.js";
export { colorToPixel, commonLayout, fillWithPixel, flatten, pixelToColor, solid } from "./color/color.js";
export {
  convertLayout,
  convertSamples,
  directLayout,
  PALETTE_ENTRY_LENGTH,
  type PixelConverter,
  pixelConverter,
  withoutPalette,
} from "./color/convert.js";
export { withExactPalette } from "./color/exact-palette.js";
export {
  isBilevel,
  isGray,
  type PaletteImage,
  type PaletteOptions,
  toBilevel,
  toPalette,
  toRequestedType,
} from "./color/few-colors.js";
export { labToRgb } from "./color/lab.js";
export {
  checkIndexes,
  grayPalette,
  indexedShape,
  packPalette,
  paletteHasAlpha,
  paletteSize,
  unpackPalette,
} from "./color/palette.js";
export { divideByAlpha, multiplyByAlpha } from "./color/premultiplied.js";
export { type ChannelName, type ChannelSelection, channelParameter, selectChannels } from "./color/select-channels.js";
export { rgbToYCbCr, yCbCrToRgb } from "./color/ycbcr.js";
export { type Blit, type Board, blit, boardOf, createBoard } from "./combine/blit.js";
export { Compositor, canvasFor, composeLayers, type Layer, withLayers } from "./combine/layers.js";
export { channelOf, joinChannels } from "./combine/planes.js";
export { repeatImage } from "./combine/repeat.js";
export { type ImageType, resetPage, scaleAlpha, setAttribute, setColor, setDepth, setType } from "./edits.js";
export type { PixelArray } from "./exchange/channel-map.js";
export { constitute, fromImageData, type ImageDataLike } from "./exchange/constitute.js";
export { type DispatchRequest, dispatch, toImageData } from "./exchange/dispatch.js";
export { CENTIMETERS_PER_INCH, POINTS_PER_INCH, pixelsPerInch, renderingDensity } from "./geometry/density.js";
export { fitSize, regionOf } from "./geometry/fit.js";
export { applyGravity } from "./geometry/gravity.js";
export { intersect, wholeOf } from "./geometry/region.js";
export { type IterateOptions, iterateModify, iterateNew, iterateRead } from "./iterate/iterate.js";
export { defineRowKernel, type IteratedRow, type RowKernel, type RowVisitor } from "./iterate/row-kernel.js";
export { clamp, roundingFor } from "./numbers.js";
export { oncePerStep } from "./once-per-step.js";
export { type ColorCodes, profileFromCodes } from "./profiles/color-codes.js";
export { exifInBlock } from "./profiles/exif-block.js";
export { iccProfileFor } from "./profiles/icc-profile.js";
export { type IptcDataSet, iptcDataSets } from "./profiles/iptc.js";
export {
  encodePhotoshopResources,
  type PhotoshopResource,
  parsePhotoshopResources,
} from "./profiles/photoshop-resources.js";
export { scramble } from "./random.js";
export { RowCursor } from "./row-cursor.js";
export {
  bandHeight,
  bandsFromRows,
  bandsOfSamples,
  fromSamples,
  mapBands,
  mapRows,
  type RowFiller,
  readAll,
  rowLengthOf,
  rowsOf,
} from "./rows.js";
export { widestField } from "./stored/bit-fields.js";
export { readBitmap } from "./stored/bitmap.js";
export { type HeaderField, type HeaderFields, readHeaderFields, writeHeaderFields } from "./stored/header-fields.js";
export {
  type NumberGrid,
  type NumberType,
  numberReader,
  numberSize,
  rangeOfType,
  rangeOfValues,
  readGrid,
  type ValueRange,
} from "./stored/number-grid.js";
export { type Packing, packedLength, packSamples, sampleTypeFor, unpackSamples } from "./stored/packing.js";
export {
  type RowCodec,
  type RowFormat,
  rowPacker,
  rowUnpacker,
  storedLength,
  strideOf,
  swapRedAndBlue,
} from "./stored/row-format.js";
export {
  type ColorSymbol,
  colorSymbols,
  identifierFor,
  readSourceCode,
  writeSymbolRows,
} from "./stored/source-code.js";
export { packedRows, readRows, upsideDown, writeRows } from "./stored/stored-rows.js";
export { bandsOfStoredRows, bandsOfStream } from "./stored/streamed-rows.js";
export { packWords, unpackWords, type WordPacking, wordsLength } from "./stored/word-packing.js";
export { type CappedModule, type CappedProgram, cappedCompiler } from "./wasm/capped-module.js";
export { type EmscriptenInstance, type EmscriptenProgram, emscriptenStarter } from "./wasm/emscripten.js";
export { type Kernel, type KernelModule, leaseKernel } from "./wasm/kernel.js";
