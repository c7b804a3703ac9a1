/* eslint-disable @typescript-eslint/no-empty-object-type -- types grow by merging */
import { expect } from "expect";
import type { MethodsOf } from "jest-behaves";
import { httpMatchers } from "./index";

expect.extend(httpMatchers);

declare module "expect" {
  interface Matchers<R> extends MethodsOf<typeof httpMatchers, R> {}
}
