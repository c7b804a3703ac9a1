// For the other users of rows: specs and scenarios.
export { badRow, cellsOf, groupsOf, type Row, type RowSource } from "./row/row";
export { rowsOf, tableOf } from "./api/table";
export { showName } from "./table/title";
export { codeSource, inList } from "./inline/source";
