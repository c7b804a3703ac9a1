/* eslint-disable @typescript-eslint/no-empty-object-type -- types grow by merging */
import type { MethodsOf } from "jest-behaves";
import { expect } from "vitest";
import { httpMatchers } from "./index.js";

expect.extend(httpMatchers);

// The type parameters of this interface differ between Vitest's releases. Leaving them out suits all.
declare module "vitest" {
  interface Matchers extends MethodsOf<typeof httpMatchers> {}
}
