import "./matchers";
import * as engine from "./src/engine";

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
] as const;

for (const name of SUITE_FUNCTIONS) {
  if (!(name in globalThis)) Object.assign(globalThis, { [name]: engine[name] });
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
}
