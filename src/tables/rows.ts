// For the other users of rows: specs and scenarios.
export { badRow, cellsOf, groupsOf, type Row, type Source } from "./row";
export { rowsOf, tableOf } from "./table";
export { showName } from "./title";
export { codeSource, inList } from "./where/literal-lines";
