import type { EqualityTester, MatchContext } from "../../src/engine";
import { hasEqualityTesters, isList } from "../support/kit";
import { quickEquality, type Equals } from "../support/quick-equality";
import { findCandidates } from "./candidates";
import { Fingerprinter } from "./fingerprint";
import { Matching } from "./maximum-matching";

type List = readonly unknown[];

/** What is left once as many items as possible have a partner. */
export interface Leftovers {
  readonly missing: List;
  readonly extra: List;
}

/** Compares lists whatever their order, and with `isDeep`, the arrays inside their items too. */
export class Pairing {
  /** Equality testers that make Jest's equality follow the same rules. */
  readonly testers: EqualityTester[];
  private readonly fingerprinter: Fingerprinter;
  private readonly trustFingerprints = !hasEqualityTesters();
  private readonly isSurelyEqual: Equals;
  /** The arrays that are being compared. Jest's own guard against cycles does not reach through a tester. */
  private readonly open: [List, List][] = [];

  constructor(
    private readonly equals: MatchContext["equals"],
    isDeep: boolean,
  ) {
    this.fingerprinter = new Fingerprinter(isDeep);
    this.isSurelyEqual = quickEquality(isDeep);
    this.testers = isDeep ? [(a, b) => (isList(a) && isList(b) ? this.haveSameItems(a, b) : undefined)] : [];
  }

  leftovers(received: List, expected: List): Leftovers {
    const candidates = findCandidates(expected, received, this.fingerprinter, this.trustFingerprints);
    const { items, values } = new Matching(candidates, received.length, (item, value) => {
      const [a, b] = [received[value], expected[item]];
      return this.isSurelyEqual(a, b) || this.equals(a, b, this.testers);
    }).solve();
    return { missing: items.map((item) => expected[item]), extra: values.map((value) => received[value]) };
  }

  private haveSameItems(received: List, expected: List): boolean {
    if (received.length !== expected.length) return false;
    if (this.isSurelyEqual(received, expected) || this.open.some(([a, b]) => a === received && b === expected))
      return true;
    this.open.push([received, expected]);
    try {
      return this.leftovers([...received], [...expected]).missing.length === 0;
    } finally {
      this.open.pop();
    }
  }
}
