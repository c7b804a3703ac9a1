export { rowsOfSpec } from "../spec-rows";
