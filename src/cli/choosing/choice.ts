/** A `file:line` argument. */
export interface FileLine {
  /** The absolute path without links, as Jest and stack frames give it. */
  readonly file: string;
  /** The absolute path as it was given, by which a test may know a data file. */
  readonly givenFile: string;
  readonly line: number;
  /** The argument itself, for messages. */
  readonly text: string;
}

export interface TagFilter {
  readonly name: string;
  /** False for `~name`. */
  readonly isWanted: boolean;
}

/** The full names of the tests of a file that failed, or `"all"` if it crashed or did not finish. */
export type Failures = readonly string[] | "all";

export type FailuresByFile = Record<string, Failures>;

/** What the command asks of each test file. A test must meet every part. */
export interface Choice {
  /** A test must be declared by one of these, unless there are none. */
  readonly lines: readonly FileLine[];
  /** Test files that a pattern asks for beside the lines. They run whole unless a line chooses in them. */
  readonly wholeFiles: readonly string[];
  /** One list for each `--tag`. A test must meet one filter of every list. */
  readonly tags: readonly (readonly TagFilter[])[];
  /** Given under `--failed`. */
  readonly failed: FailuresByFile | undefined;
}

/** What a test file tells the command, once it has applied the choice. */
export interface ChoiceReport {
  readonly file: string;
  /** How many of its tests were chosen. */
  readonly chosen: number;
  /** Whether that is all of them. */
  readonly isWhole: boolean;
  /** The texts of the lines that declare something there. */
  readonly declaringLines: readonly string[];
  /** Those of them that have a test left once the other filters have applied. */
  readonly choosingLines: readonly string[];
  /** All the tags of its tests, if the choice has any. */
  readonly tags: readonly string[];
  /** FailuresByFile tests that it no longer declares. */
  readonly gone: readonly string[];
}
