import { registerTo } from "./matching/register";
import { leaveTrails } from "./trail/trail";

export * from "./doctest/doctest";
export { aggregateFailures } from "./expectations/aggregate";
export type { SoftExpect } from "./expectations/soft-expect";
export { step } from "./expectations/step";
export * from "./files/pin-cases";
export { customize } from "./groups/customize";
export { includeContext, includeExamples, itBehavesLike } from "./groups/include";
export { sharedContext, sharedExamples } from "./groups/registry";
export type { Customization, GroupsOf, SharedGroup, SharedGroups } from "./groups/types";
export { defineMatcher } from "./matching/define";
export type { CustomMatchers, DefaultMatchers } from "./matching/expect-types";
export { matchers } from "./matching/jest-matchers";
export { not } from "./matching/matcher";
export type { ChainedMatcher, MatchContext, Matcher, MatcherLike, MatcherMaker, MatchersOf } from "./matching/types";
export { itIsExpected, specify } from "./one-liners/specify";
export type { Marks, Table } from "./tables/types";
export { given, lazy, type GivenOptions } from "./values/given";
export type { Given } from "./values/handle";
export { subject } from "./values/subject";
export * from "./vocabularies/scenarios";
export * from "./vocabularies/spec-dsl";
export { where } from "./where/where";

registerTo();
leaveTrails();
