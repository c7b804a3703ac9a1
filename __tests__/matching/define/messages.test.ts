import { asExtension, defineMatcher, matchers, type Matcher, type MessageContext } from "jest-behaves";
import { reasonFrom } from "../reason";

const beIdle: (...args: unknown[]) => Matcher<false> = defineMatcher.value("beIdle", () => ({
  match: (_: unknown, { mismatch }) => mismatch("it is busy"),
}));

describe("describeReceived", () => {
  const haveSent = defineMatcher.value("haveSent", (command: string) => ({
    validate: (client) => typeof client !== "object" && "received value must be a client",
    match: ({ sent }: { service: string; sent: string }, { mismatch }) =>
      sent === command || mismatch(`it sent ${sent}`),
    describeReceived: ({ service }: { service: string }) => `the ${service} client`,
  }));
  const client = { service: "S3", sent: "Get" };

  it("names the value in both default messages", () => {
    expect(reasonFrom(() => expect(client).to(haveSent("Put")))).toBe(
      'Expected the S3 client to have sent "Put", but it sent Get',
    );
    expect(reasonFrom(() => expect(client).not.to(haveSent("Get")))).toBe(
      'Expected the S3 client not to have sent "Get"',
    );
  });

  it("names it in the heading of a compound", () => {
    const reason = reasonFrom(() => expect(client).to(matchers.beNull().or(haveSent("Put"))));
    expect(reason).toMatch(/^Expected the S3 client to be null or have sent "Put"\n/);
  });

  it("is not asked about a value of the wrong kind", () => {
    expect(reasonFrom(() => expect(undefined).to(haveSent("Put")))).toMatch(/\nReceived: undefined$/);
  });

  it("must return text", () => {
    const odd = defineMatcher.value("odd", () => ({ match: () => false, describeReceived: () => 1 as never }));
    expect(() => expect(1).to(odd())).toThrow("The `describeReceived` hook of odd returned 1. Return text.");
  });
});

it("calls a mock function by its mock name", () => {
  expect(reasonFrom(() => expect(jest.fn().mockName("send")).to(beIdle()))).toBe(
    "Expected send to be idle, but it is busy",
  );
  expect(reasonFrom(() => expect(jest.fn()).to(beIdle().or(beIdle())))).toMatch(/^Expected jest\.fn\(\) to be idle or/);
});

it("keeps the reason near the start, however long the value and the argument are", () => {
  const long = Array.from({ length: 50 }, (_, id) => ({ id, name: "a name" }));
  const reason = reasonFrom(() => expect(long).to(beIdle(long)));
  expect(reason).toMatch(/^Expected \[.{79}… to be idle .{112}…, but it is busy$/);
});

describe("the second argument of the message hooks", () => {
  const word = (hook: string, words: (context: MessageContext) => unknown) =>
    defineMatcher.value("word", () => ({
      match: (n: number, { check, mismatch }) =>
        n === 0 || [check(n, 2, "n"), mismatch(() => "it is late")].every(Boolean),
      [hook as "failureMessage"]: (_: unknown, context: MessageContext) => words(context) as string,
    }))();

  it("has the reasons, and none under negation", () => {
    const listed = ({ reasons }: MessageContext) => JSON.stringify(reasons);
    expect(reasonFrom(() => expect(1).to(word("failureMessage", listed)))).toBe(
      '["n: Expected 1 to equal 2","it is late"]',
    );
    expect(reasonFrom(() => expect(0).not.to(word("failureMessageWhenNegated", listed)))).toBe("[]");
  });

  it("prints and diffs", () => {
    const shown = word(
      "failureMessage",
      ({ print, diff }) => `${print("a")}\n${diff([expect.any(Number), 2], [1, 3])}`,
    );
    expect(reasonFrom(() => expect(1).to(shown))).toMatch(/^"a"\n[^]*\n {4}1,\n- {3}2,\n\+ {3}3,/);
  });

  it("colours each side as the host does", () => {
    const shown = word(
      "failureMessage",
      ({ printReceived, printExpected }) => `${printReceived("a")} ${printExpected(2)}`,
    );
    const utils = {
      matcherHint: () => "",
      RECEIVED_COLOR: (text: string) => `red(${text})`,
      EXPECTED_COLOR: (text: string) => `green(${text})`,
    };
    const context = { promise: "", customTesters: [], equals: Object.is, utils };
    expect(
      asExtension({ word: () => shown })
        .toWord.call(context, 1)
        .message()
        .trim(),
    ).toBe('red("a") green(2)');
  });
});

it("counts every reason that a cut list leaves out", () => {
  const tall = defineMatcher.value("tall", () => ({
    match: (_: unknown, { mismatch }) =>
      Array.from({ length: 8 }, () => mismatch(`one${"\nmore".repeat(19)}`)).every(Boolean),
  }));
  const reason = reasonFrom(() => expect(1).to(tall()));
  expect(reason.match(/^• /gm)).toHaveLength(2);
  expect(reason).toMatch(/\n… and 6 more$/);
});
