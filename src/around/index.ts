export { aroundEach } from "./around-each";
export { currentTest, type CurrentTest } from "./current-test";
export { mark, type MarkKinds, type TestSelector } from "./mark";
export { skip } from "./skip";
export { skipWhen } from "./skip-when";
export { tags } from "./tags";
