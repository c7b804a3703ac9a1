import { load } from "../../base/modules/load";
import { readTwice } from "../getters";
import { record, type Getter } from "./recording";

/** A getter that reads the clock gives the same answer twice within a millisecond. */
const PAUSE = { milliseconds: 2, mostTimes: 50 };

/**
 * Tells whether a getter gives a new answer each time, at any depth of that answer. Finding out takes
 * a pause, so it is asked only about a getter whose recorded answers differ.
 */
export class VaryingGetters {
  private readonly verdicts = new Map<object, boolean>();
  private pauses = 0;

  constructor(private readonly differ: (one: unknown, other: unknown, varying: VaryingGetters) => boolean) {}

  includes({ owner, key, get }: Getter): boolean {
    if (this.verdicts.has(get)) return this.verdicts.get(get) === true;
    // Its answer may lead back to it.
    this.verdicts.set(get, false);
    const recordAnswer = (): unknown => record(readTwice(owner, [key])[1]);
    const first = recordAnswer();
    if (++this.pauses <= PAUSE.mostTimes) pause();
    const isVarying = this.differ(first, recordAnswer(), this);
    this.verdicts.set(get, isVarying);
    return isVarying;
  }
}

/** Blocks without a timer, which the user may have faked. */
function pause(): void {
  const { Atomics, SharedArrayBuffer } = load("node:vm").runInThisContext("globalThis") as typeof globalThis;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE.milliseconds);
}
