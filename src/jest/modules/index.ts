// Jest's module system, for code that must see what a test file sees.
export { jestGlobalsFor } from "./jest-object";
