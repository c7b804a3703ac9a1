// What the ready-made matchers may use: the public API, a few small helpers, and the services behind golden files and specs.
export * from ".";
export { ignoreRejection } from "./base/async/eventually";
export { isCollection, isList, isObject, typeTagOf } from "./base/objects/type-checks";
export { bullet, printNumber } from "./base/text/print";
export { quoteAll } from "./base/text/words";
export { copyData } from "./contents/copy";
export { classNamesOf, errorNamesOf } from "./base/errors/names";
export { goldenFile, type GoldenArguments, type GoldenOptions } from "./golden";
export { reportUnusedGoldenFiles } from "./golden/unused";
export { headingOf, rowsOfSpec } from "./tables/spec-rows";
export { badRow, cellsOf, type Row } from "./tables/row";
