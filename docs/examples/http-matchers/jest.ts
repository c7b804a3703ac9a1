/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- types grow by merging */
import type { MethodsOf } from "jest-behaves";
import { httpMatchers } from "./index";

expect.extend(httpMatchers);

// For @types/jest.
declare global {
  namespace jest {
    interface Matchers<R> extends MethodsOf<typeof httpMatchers, R> {}
  }
}

// For @jest/globals.
declare module "expect" {
  interface Matchers<R> extends MethodsOf<typeof httpMatchers, R> {}
}
