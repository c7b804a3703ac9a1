import type { KnownAssertions } from "../expect-types";
import type { Giving } from "../overloads";

/** Every matcher, as a method that declares a test. */
export type OneLinerMatchers = {
  [Name in keyof KnownAssertions<void>]: Giving<KnownAssertions<void>[Name], void>;
};

export type NegatableOneLiner = OneLinerMatchers & { not: OneLinerMatchers };

export type PlainOneLiner = NegatableOneLiner & { resolves: NegatableOneLiner; rejects: NegatableOneLiner };

/** A test that waits for its matcher. */
export type OneLiner = PlainOneLiner & { only: PlainOneLiner; skip: PlainOneLiner };
