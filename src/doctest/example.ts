/** A piece of documentation that becomes one test. */
export interface Example {
  readonly title: string;
  /** The line of its `@example` tag or its opening fence. */
  readonly line: number;
  readonly lastLine: number;
  readonly code: string;
  /** The line of the file at which `code` starts. */
  readonly codeLine: number;
  readonly isTypeScript: boolean;
  /** Why it cannot run, where that shows before its code is read. */
  readonly error?: ExampleError;
}

/** What a documented file holds. */
export interface Findings {
  readonly examples: Example[];
  /** The line of the first claim in each fence that is neither run nor marked `no-doctest`. */
  readonly uncheckedClaims: number[];
}

/** Something wrong with how an example is written, at a line of the documented file. */
export class ExampleError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** The word that leaves a fence or an `@example` block out. */
export const NO_DOCTEST = /(?<![\w-])no-doctest(?![\w-])/;

export function countLineBreaks(text: string): number {
  return text.split("\n").length - 1;
}
