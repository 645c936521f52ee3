export { type Adjustment, adjust, type Curve } from "./adjust.js";
export { frameChanges, toShownFrames } from "./animation/changes.js";
export { composeFrames } from "./animation/compose.js";
export type { FrameLayer } from "./animation/stage.js";
export { type BandKernel, type BandWork, defineBandKernel } from "./bands/band-kernel.js";
export { filterBands, renderBands } from "./bands/filter-bands.js";
export { type RowWindow, slideWindow, type WindowOptions } from "./bands/window.js";
export { widestField } from "./bit-fields.js";
export { readBitmap } from "./bitmap.js";
export { type Blit, type Board, blit, boardOf, createBoard } from "./blit.js";
export { type CacheOptions, cacheImage, createCache, type PixelCache } from "./cache/cache.js";
export { remember } from "./cache/remember.js";
export type { CacheView, Edit } from "./cache/view.js";
export { type VirtualPixels, virtualPixelsFor } from "./cache/virtual-pixels.js";
export { ColorSpaces, IccTransform, type QuantizeOptions, Quantizer } from "./capabilities.js";
export { colorToPixel, commonLayout, fillWithPixel, flatten, pixelToColor, solid } from "./color.js";
export { openCompanion } from "./companion.js";
export { type Accepted, conform, inRgbSpace } from "./conform.js";
export {
  convertLayout,
  convertSamples,
  directLayout,
  LUMA,
  luma,
  PALETTE_ENTRY_LENGTH,
  type PixelConverter,
  pixelConverter,
  withoutPalette,
} from "./convert.js";
export { divideByAlpha, fromDecoder, stretchSamples } from "./decoded.js";
export { POINTS_PER_INCH, renderingDensity } from "./density.js";
export { type EmscriptenInstance, type EmscriptenProgram, emscriptenStarter } from "./emscripten.js";
export type { PixelArray } from "./exchange/channel-map.js";
export { constitute, fromImageData, type ImageDataLike } from "./exchange/constitute.js";
export { type DispatchRequest, dispatch, toImageData } from "./exchange/dispatch.js";
export { exifInBlock } from "./exif-block.js";
export { fitExtent } from "./extent.js";
export {
  isBilevel,
  isGray,
  type PaletteImage,
  type PaletteOptions,
  toBilevel,
  toPalette,
  toRequestedType,
  withExactPalette,
} from "./few-colors.js";
export { type HeaderField, type HeaderFields, readFields, writeFields } from "./header-fields.js";
export { frameOffsets, givenSize } from "./headerless.js";
export { iccProfileFor } from "./icc-profile.js";
export { type IptcDataSet, iptcDataSets } from "./iptc.js";
export { type IterateOptions, iterateModify, iterateNew, iterateRead } from "./iterate/iterate.js";
export { defineRowKernel, type IteratedRow, type RowKernel, type RowVisitor } from "./iterate/row-kernel.js";
export { joinChannels } from "./join-channels.js";
export { type Kernel, type KernelModule, leaseKernel } from "./kernel.js";
export { labToRgb } from "./lab.js";
export { Compositor, canvasFor, composeLayers, type Layer, withLayers } from "./layers.js";
export { type ImageType, resetPage, scaleAlpha, setAttribute, setColor, setDepth, setType } from "./methods.js";
export {
  type NumberGrid,
  type NumberType,
  numberReader,
  numberSize,
  rangeOfType,
  rangeOfValues,
  readGrid,
  type ValueRange,
} from "./number-grid.js";
export { type Packing, packedLength, packSamples, sampleTypeFor, unpackSamples } from "./packing.js";
export {
  checkIndexes,
  grayPalette,
  indexedShape,
  packPalette,
  paletteHasAlpha,
  paletteSize,
  unpackPalette,
} from "./palette.js";
export { openPartitions, withPartitions } from "./partitions.js";
export { type PhotoshopResource, parseResources, serializeResources } from "./photoshop-resources.js";
export { type ProcessModule, ProcessModules } from "./process-modules.js";
export { repeatImage } from "./repeat.js";
export { RowCursor } from "./row-cursor.js";
export {
  type RowCodec,
  type RowFormat,
  rowPacker,
  rowUnpacker,
  storedLength,
  strideOf,
  swapRedAndBlue,
} from "./row-format.js";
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
export { type ChannelName, type ChannelSelection, channelParameter, selectChannels } from "./select-channels.js";
export { type ColorSymbol, colorSymbols, identifierFor, readSourceCode, writeSymbolRows } from "./source-code.js";
export { packedRows, readRows, upsideDown, writeRows } from "./stored-rows.js";
export { bandsOfStoredRows, bandsOfStream } from "./streamed-rows.js";
export { TextMeasurer, type TextMetrics } from "./text.js";
export { packWords, unpackWords, type WordPacking, wordsLength } from "./word-packing.js";
export { checkSides, chooseCompression, withAlphaFirst } from "./writing.js";
export { rgbToYCbCr, yCbCrToRgb } from "./ycbcr.js";
