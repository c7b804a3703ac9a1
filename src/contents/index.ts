import { misuse, requireOptions, wrongArgument } from "../base/errors/misuse";
import { compare, describeFinding, type Difference } from "./recordings/compare";
import { record } from "./recordings/recording";
import { replicaOf } from "./recordings/replica";

/** What a value recording at one moment. */
export interface Contents {
  /** A copy to print or to reckon with, which later changes to the original do not reach. */
  readonly value: unknown;
  /**
   * Whether nothing differs, be it only a class or a field that is undefined. A promise, a `Blob` or a stream
   * equals only itself. Throws where the answer hangs on something that cannot be seen.
   */
  equals(other: Contents): boolean;
  /**
   * Where `other` is not a faithful copy of this, or where that cannot be seen. As in `toEqual`, undefined
   * fields do not count, and the user's equality testers decide first.
   */
  differences(other: Contents): Difference[];
}

class Recorded implements Contents {
  private replica: { value: unknown } | undefined;

  constructor(private readonly recording: unknown) {}

  get value(): unknown {
    return (this.replica ??= { value: replicaOf(this.recording) }).value;
  }

  equals(other: Contents): boolean {
    const findings = compare(this.recording, Recorded.recordingOf(other, "equals"), true);
    if (findings.some(({ kind }) => kind !== "unseen")) return false;
    const unseen = findings[0] && describeFinding(findings[0]);
    if (unseen?.kind !== "unseen") return true;
    throw misuse(`Whether the value is the same cannot be told: value${unseen.path} is ${unseen.reason}`);
  }

  differences(other: Contents): Difference[] {
    return compare(this.recording, Recorded.recordingOf(other, "differences"), false).map(describeFinding);
  }

  private static recordingOf(contents: Contents, method: string): unknown {
    if (contents instanceof Recorded) return contents.recording;
    const advice = "Wrap it in contentsOf.";
    throw wrongArgument(`contentsOf(...).${method}`, "the contents of another value", contents, advice);
  }
}

/**
 * Records what a value holds now, to compare with what it or another holds later. With `plainOnly`, an
 * instance of any class but the built-in containers stands for itself, and none of its code is run.
 */
export function contentsOf(value: unknown, options: { plainOnly?: boolean } = {}): Contents {
  requireOptions("contentsOf", options, ["plainOnly"]);
  const { plainOnly = false } = options;
  if (typeof plainOnly !== "boolean") throw wrongArgument("contentsOf", "true or false as `plainOnly`", plainOnly);
  return new Recorded(record(value, plainOnly));
}
