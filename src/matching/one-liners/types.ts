import type { KnownAssertions } from "../types/expect";
import type { Giving } from "../registry/overloads";

/** Every matcher, as a method that declares a test. */
export type OneLinerMatchers = {
  [Name in keyof KnownAssertions<void>]: Giving<KnownAssertions<void>[Name], void>;
};

export type NegatableOneLiner = OneLinerMatchers & { not: OneLinerMatchers };

export type PlainOneLiner = NegatableOneLiner & { resolves: NegatableOneLiner; rejects: NegatableOneLiner };

/** A test that waits for its matcher. */
export type OneLiner = PlainOneLiner & { only: PlainOneLiner; skip: PlainOneLiner };
