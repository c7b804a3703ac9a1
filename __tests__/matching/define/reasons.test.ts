import { defineMatcher, matchers, not, type MatchContext } from "jest-behaves";
import { all, beCorrectlySorted, satisfy } from "jest-behaves/matchers";
import { messageFrom, rejectionFrom } from "../../support/messages";
import { reasonFrom } from "../reason";

const beOdd = defineMatcher.value("beOdd", () => ({
  match: (n: number, { mismatch }) => n % 2 === 1 || mismatch(`it is twice ${n / 2}`),
}));

/** A matcher called "fit", whose `match` is `body`. */
const fit = (body: (context: MatchContext, received: never) => unknown) =>
  defineMatcher.value("fit", () => ({ match: (received: never, context) => body(context, received) as boolean }))();
const fitData = (expected: unknown, place?: PropertyKey) => fit(({ check }, value) => check(value, expected, place));
const why = (received: unknown, expected: unknown, place?: PropertyKey) =>
  reasonFrom(() => expect(received).to(fitData(expected, place))).replace(/^.*? to fit(, but |\n\n)/, "");

const soon = (wanted: number) => satisfy(async (n) => n === wanted, `become ${wanted}`);

describe("mismatch", () => {
  it("puts a single reason in the sentence, and lists several", () => {
    expect(reasonFrom(() => expect(4).to(beOdd()))).toBe("Expected 4 to be odd, but it is twice 2");
    expect(reasonFrom(() => expect(4).to(fit(({ mismatch }) => mismatch("a") || mismatch(() => "b\nc"))))).toBe(
      "Expected 4 to fit\n\n• a\n• b\n  c",
    );
  });

  it("words nothing for a pass, and shows no reason where a negation fails", () => {
    const word = jest.fn(() => "no");
    expect(1).not.to(fit(({ mismatch }) => mismatch(word)));
    expect(reasonFrom(() => expect(1).not.to(fit(({ mismatch }) => mismatch(word) || true)))).toBe(
      "Expected 1 not to fit",
    );
    expect(word).not.toHaveBeenCalled();
  });

  it("serves matchWhenNegated too", () => {
    const lack = defineMatcher.value("hold", () => ({
      match: () => true,
      matchWhenNegated: (_, { mismatch }) => mismatch("it does"),
    }));
    expect(reasonFrom(() => expect(1).not.to(lack()))).toBe("Expected 1 not to hold, but it does");
  });

  it("keeps the innermost reason of long values in sight", () => {
    const long = { text: "x".repeat(500), n: 4 };
    const inner = defineMatcher.value("be", (like: unknown) => ({
      description: () => `be like ${JSON.stringify(like)}`,
      match: ({ n }: typeof long, { check }) => check(n, beOdd(), "n"),
    }));
    expect(messageFrom(() => expect([long]).toEqual([fitData(inner(long))]))).toMatch(/it is twice 2$/);
  });
});

describe("check", () => {
  class User {
    constructor(readonly age: number) {}
  }

  it.each<[unknown, unknown, PropertyKey | undefined, string]>([
    [500, 200, "status", "status: Expected 500 to equal 200"],
    [4, beOdd(), 0, "[0]: Expected 4 to be odd, but it is twice 2"],
    [1, expect.any(String), undefined, "Expected 1 to match Any<String>"],
    [
      { users: [new User(4)] },
      { users: [{ age: beOdd() }] },
      "body",
      "body.users[0].age: Expected 4 to be odd, but it is twice 2",
    ],
    [{ "a-b": 1, id: 1 }, { "a-b": 2, id: beOdd() }, undefined, '["a-b"]: Expected 1 to equal 2'],
    [{ a: 1 }, { b: 2 }, undefined, "• b: Expected undefined to equal 2\n• a: Expected 1 to equal undefined"],
    [{ a: 1, b: 2 }, expect.objectContaining({ b: 3 }), "x", "x.b: Expected 2 to equal 3"],
    [new Map([["k", 1]]), new Map([["k", 2]]), "m", 'm.get("k"): Expected 1 to equal 2'],
    [[new Set([1])], [new Set([2])], undefined, "[0]: Expected Set {1} to equal Set {2}"],
    [{ a: [] }, { a: {} }, undefined, "a: Expected [] to equal {}"],
  ])("says where %p is not %p", (received, expected, place, reason) => {
    expect(why(received, expected, place)).toBe(reason);
  });

  it("follows plain logic", () => {
    const pair = fit(({ check }, [a, b]: never[]) => (check(a, 1) || check(a, beOdd())) && !check(b, a));
    expect([3, 5]).to(pair);
    expect([2, 5]).not.to(pair);
    expect([3, 3]).not.to(pair);
  });

  it.each<[unknown, unknown]>([
    [5, beCorrectlySorted()],
    [
      { a: 5, b: 1 },
      { a: beCorrectlySorted(), b: 2 },
    ],
    [{ a: 5 }, expect.objectContaining({ a: matchers.haveLength(1) })],
  ])("refuses the whole for %p, whatever match returns", (received, expected) => {
    const lenient = fit(({ check }) => check(received, expected) || true);
    expect(() => expect(1).to(lenient)).toThrow("Matcher error");
    expect(() => expect(received).not.to(fitData(expected))).toThrow("Matcher error");
    expect(1).to(lenient.or(beOdd()));
  });

  it("does not take a refusal on the way to a match for one", () => {
    expect(["a", 2]).to(fitData(expect.arrayContaining([matchers.beGreaterThan(1)])));
  });

  it("ends quickly on a cyclic or a huge value, within a screen", () => {
    const ring = (n: number) => ((node) => Object.assign(node, { self: node, twin: node }))({ n });
    expect(why(ring(1), ring(2))).toBe("n: Expected 1 to equal 2");
    const list = (from: number) => Array.from({ length: 50_000 }, (_, at) => from + at);
    expect(why(list(0), list(1))).toMatch(/^(• .*\n){10}… and at least 90 more$/);
  });
});

describe("checkAsync", () => {
  it("stays synchronous for as long as it can", () => {
    expect(1).to(fit(({ checkAsync }, n) => checkAsync(n, beOdd())));
  });

  it("waits for matchers at any depth, and runs each once", async () => {
    const isOne = jest.fn(async (n) => n === 1);
    const both = fit(({ checkAsync }, value) => checkAsync(value, { a: satisfy(isOne), b: [soon(2)] }, "it"));
    await expect({ a: 1, b: [2] }).to(both);
    expect(await rejectionFrom(() => expect({ a: 1, b: [3] }).to(both))).toMatch(
      /, but it\.b\[0\]: Expected 3 to become 2$/,
    );
    expect(isOne).toHaveBeenCalledTimes(2);
  });
});

it("tells match of .resolves and .rejects, and lends it the printer", async () => {
  const tell = fit(({ promise, print, mismatch }) => mismatch(print([promise])));
  expect(messageFrom(() => expect(1).to(tell))).toContain('but [""]');
  expect(await rejectionFrom(() => expect(Promise.resolve(1)).resolves.to(tell))).toContain('but ["resolves"]');
  expect(await rejectionFrom(() => expect(Promise.reject(1)).rejects.to(tell.and(tell)))).toContain('but ["rejects"]');
  expect(await rejectionFrom(() => expect(Promise.resolve([1])).resolves.to(all(tell)))).toContain('but [""]');
});

it("lets match refuse a value", () => {
  const picky = fit(({ refuse }) => !refuse("it is torn"));
  expect(reasonFrom(() => expect(1).to(picky))).toBe("Matcher error: it is torn\n\nExpected: fit\nReceived: 1");
  expect(() => expect(1).to(not(picky))).toThrow("Matcher error: it is torn");
});

it("shows no matcher that holds in the diff of a `diff` hook", () => {
  const expected = { id: expect.any(Number), n: beOdd(), inner: expect.objectContaining({ a: beOdd(), b: 1 }) };
  const same = defineMatcher.value("same", () => ({
    match: () => false,
    diff: (actual: unknown) => ({ expected, actual }),
  }));
  const message = messageFrom(() => expect({ id: 1, n: 3, inner: { a: 1, b: 2, c: 3 } }).to(same()));
  expect(message.match(/^[-+] {2,}.*/gm)).toEqual(['-     "b": 1,', '+     "b": 2,']);
});

it("registers nothing for defineMatcher.value", () => {
  // eslint-disable-next-line jest/valid-expect -- only its names are read
  expect([expect(1), expect].flatMap((holder) => Object.keys(holder).filter((name) => /odd/i.test(name)))).toEqual([]);
});

describe("misuse names the matcher", () => {
  it.each<[(context: MatchContext) => unknown, string]>([
    [
      ({ mismatch }) => mismatch(1 as never),
      "`mismatch` in the matcher fit needs text, or a function that returns text, but got 1.",
    ],
    [
      ({ check }) => check(1, 1, {} as never),
      "`check` in the matcher fit needs a key or an index as its place, but got {}.",
    ],
    [({ check }) => check(1, soon(1)), 'The matcher fit gave `check` the async matcher "become 1". Use `checkAsync`'],
    [({ check }) => check([1], [soon(1)]), 'The matcher "become 1" is async'],
    [({ check }) => check([1, 1], [soon(1), 2]), 'The matcher "become 1" is async'],
    [({ checkAsync }) => !checkAsync(1, soon(2)), "The `match` hook of fit ended before its `checkAsync` had settled."],
    [({ call }) => call(), "The matcher fit used `call` on a value that is no function."],
    [() => ({ pass: true, message: () => "" }), '(received, { mismatch }) => pass || mismatch("it is too long")'],
  ])("with or without .not (%#)", (body, message) => {
    expect(() => expect(1).to(fit(body))).toThrow(message);
    expect(() => expect(1).not.to(fit(body))).toThrow(message);
  });

  it("for a reason that turns out to be no text", () => {
    expect(() => expect(1).to(fit(({ mismatch }) => mismatch(() => null as never)))).toThrow(
      "in the matcher fit needs text",
    );
  });

  it.each(["check", "checkAsync", "mismatch", "refuse"] as const)("for a %s that is kept", (member) => {
    let kept!: MatchContext;
    expect(1).to(fit((context) => Boolean((kept = context))));
    expect(() => kept[member]("a", "a")).toThrow(`The matcher fit called \`${member}\` after its \`match\` had ended`);
  });
});
