import { aggregateFailures, matchers, step } from "jest-behaves";
import { messageFrom, rejectionFrom } from "../../support/messages";

const tick = () => new Promise((resolve) => setTimeout(resolve));

it("runs every expectation, then fails with all that failed, each with its line", () => {
  const message = messageFrom(() =>
    aggregateFailures((expect) => {
      expect(1).toBeNull();
      expect(2).toBe(2);
      expect(null).not.to(expect.not.stringContaining("a"));
    }),
  );
  expect(message.split("\n")).toEqual([
    "2 failures in aggregateFailures:",
    "",
    expect.stringMatching(/^1\) .*aggregate-failures.test.ts:9$/),
    "   expect(received).toBeNull()",
    "",
    "   Received: 1",
    "",
    expect.stringMatching(/^2\) .*aggregate-failures.test.ts:11$/),
    "   expect(received).not.to(matcher)",
    "",
    '   Expected null not to match StringNotContaining "a"',
  ]);
});

it("returns nothing when a synchronous block passes", () => {
  expect(aggregateFailures((expect) => expect([1]).toEqual([expect.any(Number)]))).toBeUndefined();
});

it("lists async failures in written order, awaited or not", async () => {
  const message = await rejectionFrom(() =>
    aggregateFailures(async (expect) => {
      void expect(tick().then(() => tick().then(() => "slow"))).resolves.toBeNull();
      await expect(Promise.reject("awaited")).rejects.toBeNull();
      expect("last").toBeNull();
    }),
  );
  expect(message).toMatch(/^3 failures[^]*"slow"[^]*"awaited"[^]*"last"/);
});

it("keeps the failures from before a crash, and rethrows a lone crash as it is", () => {
  const crash = new RangeError("crashed");
  const crashAfter = (value: unknown) => () =>
    aggregateFailures((expect): void => {
      expect(value).toBeNull();
      throw crash;
    });
  expect(messageFrom(crashAfter(1))).toMatch(/^2 failures[^]*Received: 1[^]*2\) .*:45\n {3}crashed$/);
  expect(crashAfter(null)).toThrow(RangeError);
});

it("collects a refused value", () => {
  const block = () => aggregateFailures((expect) => [1, 2].forEach(() => expect("a").to(matchers.beLessThan(1))));
  expect(messageFrom(block)).toMatch(/^2 failures[^]*Matcher error/);
});

it("nests", () => {
  const inner = () => aggregateFailures((expect) => expect("inner").toBeNull());
  expect(messageFrom(() => aggregateFailures((expect) => (expect("outer").toBeNull(), inner())))).toMatch(
    /"outer"[^]*1 failure in aggregateFailures[^]*"inner"/,
  );
});

it("labels a collected failure with the steps around it", async () => {
  const message = await rejectionFrom(() =>
    step("order", () =>
      aggregateFailures(async (expect) => {
        step("pay", () => step("by card", () => expect("a").toBeNull()));
        await step("ship", () => tick().then(() => expect("b").toBeNull()));
        expect("c").toBeNull();
      }),
    ),
  );
  expect(message.match(/"[abc]"|In step: .*/g)).toEqual([
    ...['"a"', "In step: pay > by card", '"b"', "In step: ship"],
    ...['"c"', "In step: order"],
  ]);
});

it("throws at once for an expectation made after the block is over", () => {
  let late = () => undefined as void;
  aggregateFailures((expect) => void (late = () => expect(1).toBeNull()));
  expect(late).toThrow("toBeNull");
});

it("needs a function", () => {
  expect(() => aggregateFailures("label" as never)).toThrow(
    'aggregateFailures needs a function that takes an expect, but got "label".',
  );
});

it("keeps what was thrown beside its failures, as the cause", async () => {
  const crash = new RangeError("crash");
  const block = aggregateFailures(async (expect) => {
    expect(1).toBe(2);
    throw crash;
  });
  expect(await block.catch((error: Error) => error.cause)).toBe(crash);
});

it("has the result of a failed matcher, which reporters read", () => {
  const twice = () => aggregateFailures((expect) => [1, 2].forEach((n) => expect(n).toBe(0)));
  expect(twice).toThrow(
    expect.objectContaining({ matcherResult: { pass: false, message: expect.stringContaining("Received: 2") } }),
  );
});
