import { mark, skip, skipWhen } from "jest-behaves";

function thrownBy(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return (error as Error).message;
  }
  return "nothing was thrown";
}

const anyArguments = (call: unknown) => call as (...args: unknown[]) => void;
const WHICH = "needs a title, a RegExp or a list of one or more of those, but got";
const WHY = "Say why, so that a reader can tell when it no longer holds.";

it.each([
  [thrownBy(() => mark.skip("", "why")), `mark.skip ${WHICH} "".`],
  [thrownBy(() => mark.skip([], "why")), `mark.skip ${WHICH} [].`],
  [thrownBy(() => mark.failing(["a", 1] as never, "why")), `mark.failing ${WHICH} ["a", 1].`],
  [thrownBy(() => mark.skip("a", " ")), `mark.skip needs a reason, but got " ". ${WHY}`],
  [thrownBy(() => mark.failing("a", undefined as never)), `mark.failing needs a reason, but got undefined. ${WHY}`],
  [
    thrownBy(() => anyArguments(mark.skip)("a", "b", "why")),
    "mark.skip takes 2 arguments, but got 3. Put several titles in a list.",
  ],
  [thrownBy(() => skipWhen(() => true, "")), `skipWhen needs a reason, but got "". ${WHY}`],
  [
    thrownBy(() => skip("why")),
    "skip was called while no test was running. Call it in a test or a beforeEach. " +
      "To skip from outside, use skipWhen or mark.skip.",
  ],
])("while tests are collected: %s", (message, expected) => {
  expect(message).toBe(expected);
});

it("skip needs a reason, and takes no condition", () => {
  expect(() => skip("")).toThrow(`skip needs a reason, but got "". ${WHY}`);
  expect(() => anyArguments(skip)(true, "why")).toThrow("To skip on a condition, write if (condition) skip(reason).");
});

it("a mark that is made in a test points to skip", () => {
  expect(() => mark.skip("a", "why")).toThrow(/called while tests were running.* call skip\(reason\)\.$/);
});
