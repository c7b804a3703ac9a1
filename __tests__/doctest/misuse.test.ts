import { doctest } from "jest-behaves";
import { messageFrom } from "../support/messages";

describe.each([
  [() => doctest(7 as never), "doctest needs the path of a source file or a Markdown page, but got 7."],
  [() => doctest("a.md", { scop: {} } as never), 'doctest has no option "scop". Did you mean "scope"?'],
  [() => doctest("a.md", { scope: [] }), "doctest needs an object of names and values as its `scope`, but got []."],
  [() => doctest("a.md", { requireClaims: "yes" } as never), 'needs true or false as `requireClaims`, but got "yes".'],
  [() => doctest("./outcome"), "doctest cannot find __tests__/doctest/outcome. Give the file's whole name"],
  [() => doctest("."), "doctest cannot read __tests__/doctest (EISDIR"],
  [() => doctest("outcome.ts"), "found no examples to run in __tests__/doctest/outcome.ts. Add an @example block"],
  [() => doctest("../../LICENSE"), "and cannot read LICENSE. It does not parse: "],
])("misuse %#", (call, expected) => {
  const message = messageFrom(call);
  it("is refused while tests are collected", () => expect(message).toContain(expected));
});

it("refuses a call inside a test", () => {
  expect(messageFrom(() => doctest("a.md"))).toContain("doctest was called while tests were running");
});
