export { headingOf } from "../spec-rows";
