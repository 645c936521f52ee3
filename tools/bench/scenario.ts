/** The pictures that every input is made from, and the folder for what is made. */
export interface Sources {
  readonly folder: string;
  /** A JPEG photo of about 6 megapixels. */
  readonly photo: string;
  /** A PNG with alpha. */
  readonly alpha: string;
}

/** Gets ready in a process of its own, and gives the job that is timed there. */
export type Library = (inputs: readonly string[]) => Promise<() => Promise<Uint8Array>>;

/** The words of a command, which is timed from start to exit. */
export type Command = (inputs: readonly string[], output: string) => readonly string[];

export type Contender = { readonly library: Library } | { readonly command: Command };

interface Named {
  /** `group/case`, by which scenarios are selected. */
  readonly name: string;
  readonly title: string;
  readonly goal: string;
  inputs(sources: Sources): Promise<string[]>;
}

/** Several programs doing one job. */
export interface Race extends Named {
  readonly contenders: Readonly<Record<string, Contender>>;
  /** The contender whose time counts as 1. */
  readonly baseline: string;
  /** The suffix of the output. Without one, no size is reported. */
  readonly suffix?: string;
  /** For a job so long that the usual number of rounds would take many minutes. */
  readonly rounds?: number;
  /** The file of the ideal result, against which PSNR is taken. */
  reference?(sources: Sources, baselineOutput: string): Promise<string>;
}

/** One figure about Pixelwright alone, taken in a process of its own. */
export interface Probe extends Named {
  measure(inputs: readonly string[]): Promise<string>;
}

export type Scenario = Race | Probe;
