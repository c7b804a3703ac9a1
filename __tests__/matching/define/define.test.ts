import { defineMatcher, not, type MatchersOf } from "jest-behaves";
import { messageFrom } from "../../support/messages";
import { reasonFrom } from "../reason";

interface Player {
  team: string;
  position?: string;
}

const defined = {
  beOnTeam: defineMatcher("toBeOnTeam", (team: string) => {
    let position: string | undefined;
    return {
      chain: { withPosition: (wanted: string) => void (position = wanted) },
      validate: (player) => !(player as Player | null)?.team && "received value must be a player",
      match: (player: Player) => player.team === team && (!position || player.position === position),
    };
  }),
  includeAll: defineMatcher("toIncludeAll", (...wanted: number[]) => ({
    match: (list: number[]) => wanted.every((item) => list.includes(item)),
    matchWhenNegated: (list: number[]) => !wanted.some((item) => list.includes(item)),
  })),
};
const { beOnTeam, includeAll } = defined;

declare module "jest-behaves" {
  interface CustomMatchers extends MatchersOf<typeof defined> {}
}

const cub = { team: "Cubs", position: "1B" };

it("registers the matcher for every form of expect", async () => {
  expect(cub).toBeOnTeam("Cubs");
  expect(cub).not.toBeOnTeam("Mets");
  await expect(Promise.resolve(cub)).resolves.toBeOnTeam("Cubs");
  await expect(Promise.reject(cub)).rejects.not.to(beOnTeam("Mets"));
  await expect(async () => await expect(Promise.resolve(cub)).resolves.toBeOnTeam("Mets")).rejects.toThrow(
    'to be on team "Mets"',
  );
});

it("nests in every kind of equality", () => {
  const spy = jest.fn();
  spy(cub);
  expect(spy).toHaveBeenCalledWith(beOnTeam("Cubs").withPosition("1B"));
  expect({ mvp: cub }).toStrictEqual({ mvp: expect.toBeOnTeam("Cubs") });
  expect({ mvp: cub }).toMatchObject({ mvp: expect.not.toBeOnTeam("Mets") });
  expect([cub]).not.toContainEqual(expect.not.toBeOnTeam("Cubs"));
});

it("shows a nested value as its description", () => {
  expect(messageFrom(() => expect({ mvp: cub }).toEqual({ mvp: expect.not.toBeOnTeam("Cubs") }))).toContain(
    '-   "mvp": not be on team "Cubs",',
  );
});

it("words a failure from the name, the arguments and the chain", () => {
  expect(messageFrom(() => expect({ team: "Mets" }).to(beOnTeam("Cubs").withPosition("P")))).toBe(
    'expect(received).to(matcher)\n\nExpected {"team": "Mets"} to be on team "Cubs" with position "P"',
  );
  expect(messageFrom(() => expect({ team: "Mets" }).not.toBeOnTeam("Mets"))).toBe(
    'expect(received).not.toBeOnTeam(expected)\n\nExpected {"team": "Mets"} not to be on team "Mets"',
  );
});

it("keeps a failure short whatever the size of the value", () => {
  const huge = Array.from({ length: 100_000 }, (_, at) => at);
  expect(messageFrom(() => expect(huge).toIncludeAll(-1)).length).toBeLessThan(300);
});

it("leaves a value alone when a chain call makes another", () => {
  const base = beOnTeam("Cubs");
  expect(cub).not.to(base.withPosition("P"));
  expect(cub).to(base);
});

it("gives each evaluation its own variables", () => {
  const beFirst = defineMatcher("toBeFirst", () => {
    let calls = 0;
    return { match: () => ++calls === 1 };
  })();
  expect([1, 2]).toEqual([beFirst, beFirst.and(beFirst)]);
});

it("lets a later definition replace an earlier one", () => {
  for (const verdict of [false, true]) defineMatcher("toBeRedefined", () => ({ match: () => verdict }));
  // @ts-expect-error -- it is not in CustomMatchers
  expect(1).toBeRedefined();
});

it("offers Jest's equality, with iterables and nested matchers", () => {
  const same = defineMatcher("toBeSame", (other: unknown) => ({ match: (value, { equals }) => equals(value, other) }));
  expect(new Set([1, 2])).to(same(new Set([2, expect.any(Number)])));
  expect(new Set([1])).not.to(same(new Set([2])));
});

describe.each<[string, (list: number[]) => void]>([
  [".not.toFoo()", (list) => expect(list).not.toIncludeAll(1, 2)],
  [".not.to(m)", (list) => expect(list).not.to(includeAll(1, 2))],
  ["not(m)", (list) => expect(list).to(not(includeAll(1, 2)))],
  ["a nested not(m)", (list) => expect([list]).toEqual([not(includeAll(1, 2))])],
  ["expect.not.toFoo()", (list) => expect([list]).toEqual([expect.not.toIncludeAll(1, 2)])],
])("%s", (_, negate) => {
  it("goes by matchWhenNegated", () => {
    expect(() => negate([3])).not.toThrow();
    expect(() => negate([1])).toThrow("include all 1, 2");
  });
});

describe("validate", () => {
  it("fails with or without .not", () => {
    const reason = 'Matcher error: received value must be a player\n\nExpected: be on team "Cubs"\nReceived: 42';
    expect(reasonFrom(() => expect(42).toBeOnTeam("Cubs"))).toBe(reason);
    expect(reasonFrom(() => expect(42).not.toBeOnTeam("Cubs"))).toBe(reason);
  });

  it("is a mismatch when nested, negated or not", () => {
    expect([null]).not.toEqual([beOnTeam("Cubs")]);
    expect([null]).not.toEqual([expect.not.toBeOnTeam("Cubs")]);
  });
});

describe("the message hooks", () => {
  const built = jest.fn((text: string) => text);
  const read = defineMatcher("toRead", (wanted: string) => ({
    match: (text: string) => text === wanted,
    description: () => built("read well"),
    failureMessage: (text) => built(`${text.length} wrong characters`),
    failureMessageWhenNegated: (text) => built(`${text} is right`),
    diff: (text) => ({ expected: built(wanted), actual: text }),
  }));

  it("replace the defaults, and the diff follows a plain failure", () => {
    expect(read("a").describe()).toBe("read well");
    expect(reasonFrom(() => expect("a\nc").to(read("a\nb")))).toBe(
      "3 wrong characters\n\n- Expected\n+ Received\n\n  a\n- b\n+ c",
    );
    expect(reasonFrom(() => expect("a").not.to(read("a")))).toBe("a is right");
  });

  it("do not run for a pass", () => {
    built.mockClear();
    expect("a").to(read("b").or(read("a")));
    expect("a").not.to(read("b"));
    expect(built).not.toHaveBeenCalled();
  });
});

describe("misuse", () => {
  const match = () => false;
  const use = (hooks: unknown) => defineMatcher("toMisbehave", () => hooks as { match: () => boolean })();

  it.each<[unknown, string]>([
    [{ match: () => undefined }, "The `match` hook of toMisbehave returned undefined. Return true or false"],
    [{ match: () => ({ pass: false }) }, 'The `match` hook of toMisbehave returned {"pass": false}.'],
    [{ assert: () => false }, "The `assert` hook of toMisbehave returned false. Nothing reads that: use `match`"],
    [{ match, validate: () => true }, "The `validate` hook of toMisbehave returned true. Return what is wrong as text"],
    [{ match, validate: async () => "no" }, "The `validate` hook of toMisbehave returned a promise."],
    [{}, "The matcher toMisbehave has neither `match` nor `assert`."],
    [{ match, assert: match }, "The matcher toMisbehave has both `match` and `assert`."],
    [{ match, valdate: match }, 'The matcher toMisbehave has no hook "valdate". Did you mean "validate"?'],
    [{ match, description: "text" }, 'needs a function as its `description`, but got "text".'],
    [{ match, chain: { and: match } }, "cannot have a chain method `and`, a name that matchers use. Rename it."],
    [undefined, "The definition of toMisbehave returned undefined, not its hooks."],
    [Promise.resolve({ match }), "The definition of toMisbehave returned a promise, not its hooks."],
  ])("of the hooks is an error with or without .not: %p", (hooks, message) => {
    expect(() => expect(1).to(use(hooks))).toThrow(message);
    expect(() => expect(1).not.to(use(hooks))).toThrow(message);
    expect(() => expect([1]).not.toEqual([use(hooks)])).toThrow(message);
  });

  it.each<[() => unknown, string]>([
    [() => expect(1).not.to(use({ match, matchWhenNegated: () => 1 })), "The `matchWhenNegated` hook of toMisbehave"],
    [() => expect(1).to(use({ match, diff: () => "text" })), 'returned "text". Return { expected, actual }.'],
    [() => expect(1).to(use({ match, failureMessage: () => 1 })), "returned 1. Return text."],
    [() => defineMatcher("not", () => ({ match })), '"not" cannot be a method of expect(...).'],
    [() => defineMatcher("be even", () => ({ match })), '"be even" cannot be a method of expect(...).'],
    [
      () => defineMatcher("toBeX", { match } as never),
      'defineMatcher("toBeX") needs a function that returns its hooks',
    ],
    [() => expect(1).not.to(1 as never), ".to needs a matcher, but got 1. To compare with a value, use matchers.equal"],
    [() => expect(1).not.to(beOnTeam as never), "Call it to get the matcher, or wrap a predicate in satisfy(...)."],
    [() => expect(1).not.to(...([cub, cub] as unknown as [never])), ".to takes one matcher, but got 2."],
  ])("is named, with the fix (%#)", (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

it("refuses a chain that is no object", () => {
  const odd = defineMatcher.value("odd", () => ({ chain: 1 as never, match: () => true }));
  expect(() => expect(1).to(odd())).toThrow("The matcher odd needs an object of methods as its `chain`, but got 1.");
});

it.each([{ expected: 1 }, { actual: 1 }, {}])("refuses the diff %j, which lacks a side", (sides) => {
  const odd = defineMatcher.value("odd", () => ({ match: () => false, diff: () => sides as never }));
  expect(() => expect(1).to(odd())).toThrow("Return { expected, actual }.");
});
