import { isCallerFrame, isUserFrame, placeOf, positionOf, splitStack, type Position } from "./frames";

/** Where a call was made. Capturing it is cheap; reading it runs source maps, so that waits. */
export class CallSite {
  private parsed?: string[];

  constructor(private readonly captured: Error = new Error()) {}

  /** The stack, from the caller down. */
  get frames(): string[] {
    return (this.parsed ??= splitStack(this.captured.stack ?? "").frames);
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
