// Jest loads this for every test file, so the library itself is loaded on its first use there.
/* eslint-disable @typescript-eslint/no-require-imports -- an import could not wait */
import type * as engine from "./src";
import "./setup-matchers";

const SUITE_FUNCTIONS = [
  "sharedExamples",
  "sharedContext",
  "itBehavesLike",
  "includeExamples",
  "includeContext",
  "customize",
  "given",
  "subject",
  "defineMatcher",
  "specify",
  "itIsExpected",
  "where",
  "lazy",
  "scenarios",
  "specDsl",
  "doctest",
] as const;

for (const name of SUITE_FUNCTIONS.filter((each) => !(each in globalThis))) {
  const set = (value: unknown): unknown => {
    Object.defineProperty(globalThis, name, { value, configurable: true, enumerable: true, writable: true });
    return value;
  };
  const get = (): unknown => set((require("./src") as typeof engine)[name]);
  Object.defineProperty(globalThis, name, { get, set, configurable: true });
}

declare global {
  const sharedExamples: typeof engine.sharedExamples;
  const sharedContext: typeof engine.sharedContext;
  const itBehavesLike: typeof engine.itBehavesLike;
  const includeExamples: typeof engine.includeExamples;
  const includeContext: typeof engine.includeContext;
  const customize: typeof engine.customize;
  const given: typeof engine.given;
  const subject: typeof engine.subject;
  const defineMatcher: typeof engine.defineMatcher;
  const specify: typeof engine.specify;
  const itIsExpected: typeof engine.itIsExpected;
  const where: typeof engine.where;
  const lazy: typeof engine.lazy;
  const scenarios: typeof engine.scenarios;
  const specDsl: typeof engine.specDsl;
  const doctest: typeof engine.doctest;
}
