import { load } from "../../base/modules/load";
import { getOrCreate } from "../../base/modules/state";
import { readTwice } from "../getters";
import { record, type Getter } from "./recording";

/** A getter that reads the clock gives the same answer twice within a millisecond. */
const PAUSE = { milliseconds: 2, mostTimes: 50 };

/** What two answers in a row have shown. `unseen` is for new objects that may or may not hold the same. */
export type Steadiness = "steady" | "varying" | "unseen";

/**
 * Tells whether a getter gives a new answer each time, at any depth of that answer. Finding out takes
 * a pause, so it is asked only about a getter whose recorded answers differ.
 */
export class GetterProbe {
  private readonly verdicts = new Map<object, Steadiness>();
  private pauses = 0;

  constructor(private readonly compare: (one: unknown, other: unknown, probe: GetterProbe) => { kind: string }[]) {}

  steadinessOf({ owner, key, get }: Getter): Steadiness {
    return getOrCreate(this.verdicts, get, () => {
      // Its answer may lead back to it.
      this.verdicts.set(get, "steady");
      const recordAnswer = (): unknown => record(readTwice(owner, [key])[1]);
      const first = recordAnswer();
      if (++this.pauses <= PAUSE.mostTimes) pause();
      const findings = this.compare(first, recordAnswer(), this);
      if (findings.length === 0) return "steady";
      return findings.every(({ kind }) => kind === "unseen") ? "unseen" : "varying";
    });
  }
}

/** Blocks without a timer, which the user may have faked. */
function pause(): void {
  const { Atomics, SharedArrayBuffer } = load("node:vm").runInThisContext("globalThis") as typeof globalThis;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE.milliseconds);
}
