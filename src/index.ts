import { registerTo } from "./matching/register";
import { enableTrails } from "./failures/trail";

export { aroundEach } from "./around/around-each";
export { currentTest, type CurrentTest } from "./around/current-test";
export { skipWhen } from "./around/skip-when";
export { tags } from "./around/tags";
export { contentsOf, type Contents } from "./contents";
export { doctest, type DoctestOptions } from "./doctest/doctest";
export { aggregateFailures } from "./matching/aggregate/aggregate";
export type { SoftExpect } from "./matching/aggregate/soft-expect";
export { step } from "./matching/aggregate/step";
export { customize } from "./groups/customize";
export { includeContext, includeExamples, itBehavesLike } from "./groups/include";
export { sharedContext, sharedExamples } from "./groups/registry";
export type { Customization, GroupsOf, SharedGroup, SharedGroups } from "./groups/types";
export * from "./matching";
export { its, itIsExpected, specify } from "./matching/one-liners/specify";
export * from "./tables";
export { given, lazy, type GivenOptions, type PerDescribeOptions } from "./values/given";
export type { Given } from "./values/handle";
export { subject } from "./values/subject";
export { scenarios } from "./vocabularies/scenarios";
export { specDsl } from "./vocabularies/spec-dsl";
export type { Vocabulary, Word } from "./vocabularies/types";

registerTo();
enableTrails();
