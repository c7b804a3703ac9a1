export { aroundEach } from "./around-each";
export { currentTest, type CurrentTest } from "./current-test";
export { skipWhen } from "./skip-when";
export { tags } from "./tags";
