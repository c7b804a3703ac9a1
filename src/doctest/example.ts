/** A piece of documentation that becomes one test. */
export interface Example {
  readonly title: string;
  /** The line of its `@example` tag or its opening fence. */
  readonly line: number;
  readonly lastLine: number;
  /** Starts with empty lines, so that every line has the number that it has in the file. */
  readonly code: string;
  readonly isTypeScript: boolean;
  /** Why it cannot run, where that shows before its code is read. */
  readonly error?: ExampleError;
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

export function startingAtLine(line: number, code: string): string {
  return "\n".repeat(line - 1) + code;
}

export function countLineBreaks(text: string): number {
  return text.split("\n").length - 1;
}
