// What the page and the server say to each other.
import type { OperationInfo, Point, Rectangle, Size, Step } from "@pixelwright/core";

/** The side of a tile. Level 0 is the picture itself, and each further level is half the size of the last. */
export const TILE_SIZE = 512;
/** As the value of an image parameter, this stands for the part that was last copied. */
export const CLIPBOARD = ":clipboard:";

/** One entry of the history. What its steps set ends with it. */
export interface Edit {
  readonly label: string;
  readonly steps: readonly Step[];
}

export interface FrameState extends Size {
  /** In hundredths of a second. */
  readonly delay: number;
}

export interface PictureState {
  /** Names these pixels for good, so that their tiles can be kept. */
  readonly revision: number;
  readonly frames: readonly FrameState[];
  /** How often an animation plays; 0 is for ever. */
  readonly iterations: number;
}

export interface DocumentState {
  readonly id: number;
  readonly title: string;
  readonly picture: PictureState;
  /** The label of every edit, of which the first `position` are in force. */
  readonly history: readonly string[];
  readonly position: number;
  /** The scale that `-geometry` asks for. */
  readonly zoom?: number | undefined;
}

export interface EntryState {
  readonly id: number;
  readonly name: string;
  readonly path?: string | undefined;
  readonly unsaved: boolean;
}

export interface State {
  /** Rises with each state, since they arrive by two routes. */
  readonly serial: number;
  readonly entries: readonly EntryState[];
  readonly index: number;
  readonly document?: DocumentState | undefined;
  /** Why the chosen entry cannot be shown. */
  readonly problem?: string | undefined;
  readonly clipboard?: Size | undefined;
}

export interface Presentation {
  /** Plays the frames as an animation. */
  readonly animate?: boolean | undefined;
  /** Refuses every edit, save and deletion. */
  readonly immutable?: boolean | undefined;
  /** Shows the picture alone on this CSS colour. */
  readonly backdrop?: string | undefined;
  /** Starts a slide show with this many seconds for each picture. */
  readonly slideSeconds?: number | undefined;
  /** The rest between two plays of an animation. */
  readonly pauseSeconds?: number | undefined;
}

export interface Setup extends Presentation {
  readonly operations: readonly (OperationInfo & { readonly family: string })[];
  readonly folder: string;
  /** Whether texts can have the command line's % escapes. */
  readonly hasEscapes: boolean;
}

export interface Facts {
  readonly rows: readonly (readonly [name: string, value: string])[];
  /** 256 counts each for red, green and blue. */
  readonly histogram: readonly (readonly number[])[];
}

export interface PixelReading {
  /** The samples as they are stored, each after its channel's letter. */
  readonly text: string;
  readonly color: string;
}

export interface Place {
  readonly revision: number;
  readonly frame: number;
}

/** What the page can ask for. */
export interface Calls {
  setup(): Promise<Setup>;
  show(request: { index: number }): Promise<void>;
  open(request: { path: string }): Promise<void>;
  canvas(request: { size: string; color: string }): Promise<void>;
  reload(): Promise<void>;
  /** Resolves to nothing when a later preview has replaced this one. */
  preview(request: { edit?: Edit; frame: number }): Promise<PictureState | undefined>;
  edit(request: { edit: Edit; frame: number }): Promise<void>;
  travel(request: { position: number }): Promise<void>;
  copy(request: { area: Rectangle; frame: number }): Promise<void>;
  save(request: { path: string; overwrite: boolean; quality?: string }): Promise<"saved" | "exists">;
  remove(request: { id: number }): Promise<void>;
  command(): Promise<string>;
  files(): Promise<string[]>;
  facts(request: Place): Promise<Facts>;
  pixel(request: Place & Point): Promise<PixelReading>;
  quit(): Promise<void>;
}

export interface Reply {
  readonly state: State;
  readonly result?: unknown;
  readonly error?: string;
  readonly warnings: readonly string[];
}
