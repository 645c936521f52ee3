export type { Settings } from "./chain/draft.js";
export { createPixelwright, libraryOf, type Pixelwright } from "./chain/instance.js";
export type { Chain, InstalledOperations, OperationsOf, Results } from "./chain/methods.js";
export type { Adapters, Pipeline, ReadOptions } from "./chain/pipeline.js";
export { type Coder, type Format, type Magic, STABILITIES, type Stability } from "./declare/format.js";
export { defineOperation, type Operation, type OperationResult, type OperationSet } from "./declare/operation.js";
export { argumentsOf, type Option, shapeOf, toOptions } from "./declare/option.js";
export { type Inputs, Parameter, type ParameterInfo, type ParameterSet, type Values } from "./declare/parameter.js";
export { API_VERSION, definePlugin, type Plugin } from "./declare/plugin.js";
export { defineSetting, type Setting } from "./declare/setting.js";
export { Engine, type EngineOptions } from "./engine.js";
export {
  blame,
  corrupt,
  type ErrorCode,
  messageOf,
  PixelwrightError,
  throwIfAborted,
  truncated,
  unsupported,
  usage,
} from "./errors.js";
export { describeImage, type ImageInfo } from "./image/description.js";
export {
  type BandSource,
  Image,
  type ImageParts,
  type ImageShape,
  type Reducer,
  type Reduction,
} from "./image/image.js";
export {
  allocateSamples,
  type ColorModel,
  channelCount,
  colorChannelCount,
  type Layout,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  type SampleType,
  sameLayout,
  sampleTypeOf,
} from "./image/layout.js";
export { type Metadata, ORIENTATION_NAMES, type Orientation, type Resolution } from "./image/metadata.js";
export { type ByteOrder, ByteReader } from "./io/byte-reader.js";
export { ByteWriter } from "./io/byte-writer.js";
export { concatBytes, decodeLatin1, decodeLooseText, encodeLatin1, encodeUtf8, hasSignature } from "./io/bytes.js";
export { collect, type Input } from "./io/input.js";
export { type ByteSink, MemorySink } from "./io/sink.js";
export { ByteSource } from "./io/source.js";
export { decodeTextFile } from "./io/text.js";
export { isPlainObject, type Json, type JsonObject } from "./json.js";
export { type Ledger, type LimitName, Limits, type LimitValues } from "./limits.js";
export type { ChildJobOptions, Context, InputSlot, JobOptions, Policy } from "./recipe/context.js";
export { Executor, executeHere, type Outcome, type Task } from "./recipe/executor.js";
export {
  type FileReference,
  type ImageReference,
  type ReadStep,
  type Recipe,
  type Step,
  toRecipe,
  type WriteStep,
} from "./recipe/recipe.js";
export { changesSettings, contextAfter } from "./recipe/setting-steps.js";
export {
  describePlugin,
  describeSetting,
  type Manifest,
  type OperationInfo,
  type OptionInfo,
  type PluginEntry,
  type SettingInfo,
} from "./registry/manifest.js";
export type { Offer, Registry } from "./registry/registry.js";
export { suffixOf } from "./registry/sniff.js";
export {
  Catalogue,
  Files,
  ImageNames,
  LeastStability,
  Log,
  type NewFile,
  type OpenFile,
  Progress,
  Scheduler,
  StandIn,
  type TemporaryFile,
} from "./services/host.js";
export { defineToken, type Provider, provide, type Services, type Token } from "./services/token.js";
export { didYouMean } from "./suggest.js";
export { type Color, parseColor } from "./vocabulary/color.js";
export { colorNames } from "./vocabulary/color-names.js";
export {
  type Argument,
  type Command,
  type CommandLine,
  Commands,
  type Dispatcher,
  Dispatchers,
  Lists,
  type OwnProcess,
  ownSetting,
} from "./vocabulary/commands.js";
export {
  type Geometry,
  type Point,
  parseGeometry,
  type Rectangle,
  type Size,
} from "./vocabulary/geometry.js";
export type { Gravity } from "./vocabulary/gravity.js";
export * as param from "./vocabulary/parameters.js";
export { Configuration, type ConfigurationEntry, Escapes, FontFiles } from "./vocabulary/services.js";
export * as settings from "./vocabulary/settings.js";
export { type Assistance, type Routine, Routines, Threads } from "./vocabulary/threads.js";
