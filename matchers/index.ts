// The four matchers that are also methods of `expect(...)` are declared under the method's name. TypeScript then
// carries each one's doc comment to both the method and the maker.
/* eslint-disable @typescript-eslint/no-empty-object-type -- the library's types grow by merging */
import type { SortAssertion } from "./be-correctly-sorted/types";

export { all } from "./all";
export { toBeCorrectlySorted as beCorrectlySorted } from "./be-correctly-sorted/be-correctly-sorted";
export type { OrderedKey, SortKey, SortOptions } from "./be-correctly-sorted/types";
export { beWithin, type Tolerance } from "./be-within";
export { change, type ChangeMatcher } from "./change/change";
export { toContainExactly as containExactly, type ContainExactlyOptions } from "./contain-exactly/contain-exactly";
export { toFollowSpec as followSpec } from "./follow-spec/follow-spec";
export type { SpecClaims, SpecOptions, SpecRow } from "./follow-spec/types";
export { toMatchGoldenFile as matchGoldenFile } from "./match-golden-file";
export type { GoldenOptions } from "../src/engine";
export { satisfy } from "./satisfy";

type Sorted = typeof import("./be-correctly-sorted/be-correctly-sorted");
type Contained = typeof import("./contain-exactly/contain-exactly");
type Followed = typeof import("./follow-spec/follow-spec");
type Golden = typeof import("./match-golden-file");

type SortMethod<Result, Received> = { [Name in keyof Sorted]: SortAssertion<Result, Received> };

declare module "../src/matching/types/expect" {
  interface DefaultMatchers extends Sorted, Contained, Followed, Golden {}
  interface DefaultMethods<Result, Received> extends SortMethod<Result, Received> {}
}
