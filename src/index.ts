import { enableTrails } from "./failures/trail";
import { registerTo } from "./matching/registry/register";

export * from "./around";
export {
  contentsOf,
  type Change,
  type Contents,
  type ContentsOptions,
  type Mismatch,
  type UnseenPart,
} from "./contents";
export { doctest, type DoctestOptions } from "./doctest/doctest";
export { configure, type Configuration, type WarningLevel } from "./failures/warning-level";
export type { DefinedGroup } from "./groups/body-types";
export { customize } from "./groups/customize";
export { includeContext, includeExamples, itBehavesLike } from "./groups/include";
export { sharedContext, sharedExamples } from "./groups/registry";
export type { Customization, GroupsOf, SharedGroup, SharedGroups } from "./groups/types";
export * from "./matching";
export * from "./tables";
export { given, lazy } from "./values/given";
export type { GivenOptions, PerDescribeOptions } from "./values/given-types";
export type { Given } from "./values/handle";
export { subject } from "./values/subject";
export { scenarios } from "./vocabularies/scenarios";
export { specDsl } from "./vocabularies/spec-dsl";
export type { Vocabulary, Word } from "./vocabularies/types";

registerTo();
enableTrails();
