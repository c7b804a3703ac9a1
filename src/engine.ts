// What the ready-made matchers may use: the public API, and the services behind golden files and specs.
export * from "./index";
export { copyData } from "./contents/copy";
export { classNamesOf, errorNamesOf } from "./errors/names";
export { goldenFile, type GoldenArguments, type GoldenOptions } from "./golden";
export { reportUnusedGoldenFiles } from "./golden/unused";
export { headingOf } from "./specs/heading";
export { rowsOfSpec } from "./specs/rows";
export { badRow, cellsOf, type Row } from "./tables/rows";
