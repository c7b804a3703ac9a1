import { LocalError } from "../objects/built-ins";
import { isCallerFrame, isUserFrame, placeOf, positionOf, splitStack, type Position } from "./frames";

/** Where a call was made. Capturing a stack is cheap, but reading it runs source maps, so it is read only on demand. */
export class CallSite {
  private parsed?: string[];

  /** @param source An error made at the call, or a function that works out the frames. */
  constructor(private readonly source: Error | (() => string[]) = errorWithDeepStack()) {}

  /** The stack, from the caller down. */
  get frames(): string[] {
    return (this.parsed ??=
      typeof this.source === "function" ? this.source() : splitStack(this.source.stack ?? "").frames);
  }

  /** The line that made the call, which may be in a package of shared groups. */
  get position(): Position | undefined {
    return positionOf(this.frames.find(isCallerFrame) ?? "");
  }

  /** The nearest calling line in the user's own code. */
  get userPosition(): Position | undefined {
    return positionOf(this.frames.find(isUserFrame) ?? "") ?? this.position;
  }

  positionIn(file: string): Position | undefined {
    return this.frames.map(positionOf).find((position) => position?.file === file);
  }

  toString(): string {
    return placeOf(this.position);
  }
}

/** Jest keeps 100 frames. Other hosts leave Node's 10, which our own calls can fill before the user's line. */
function errorWithDeepStack(): Error {
  const { stackTraceLimit } = LocalError;
  if (stackTraceLimit >= 100) return new LocalError();
  LocalError.stackTraceLimit = 100;
  const error = new LocalError();
  LocalError.stackTraceLimit = stackTraceLimit;
  return error;
}
