export { inlineSource as codeSource, inList } from "./inline/row-lines";
export { badRow, cellsOf, type Row, type RowSource } from "./row";
