export { isMatcher } from "./compose/rule";
