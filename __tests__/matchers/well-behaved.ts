import { matchers, not, sharedExamples, type Matcher } from "jest-behaves";
import { all } from "jest-behaves/matchers";
import { messageFrom } from "../support/messages";

export interface Samples {
  matcher: () => Matcher<false>;
  description: string;
  /** Values are made anew for each use, since a matcher may call or drain them. */
  matching: () => unknown;
  mismatching: () => unknown;
  /** A value of the wrong kind, for a matcher that has one. */
  refused?: () => unknown;
}

function cyclic() {
  const node: Record<string, unknown> = {};
  node.self = node;
  return node;
}

const ODD_VALUES: Record<string, () => unknown> = {
  undefined: () => undefined,
  null: () => null,
  NaN: () => NaN,
  "a bigint": () => 10n,
  "a symbol": () => Symbol("odd"),
  "a function": () => () => undefined,
  "an object without a prototype": () => Object.create(null),
  "a cyclic object": cyclic,
  "a list of cyclic objects": () => [cyclic(), cyclic()],
  "a sparse array": () => new Array(3),
  "a long text": () => "line\n".repeat(50_000),
  "a long list": () => Array.from({ length: 5000 }, (_, index) => -index),
};

/** The error of a failure; nothing for a pass. */
function outcomeOf(assertion: () => void) {
  try {
    assertion();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

export const aWellBehavedMatcher = sharedExamples("a well-behaved matcher", (samples: Samples) => {
  const { matcher, description, matching, mismatching, refused } = samples;
  const [always, never] = [not(matchers.be("nothing")), matchers.be("nothing")];

  it("describes itself, also in Jest's diffs", () => {
    expect(matcher().describe()).toBe(description);
    expect(messageFrom(() => expect({ field: mismatching() }).toEqual({ field: matcher() }))).toContain(description);
  });

  it("passes a match and fails a mismatch", () => {
    expect(matching()).to(matcher());
    expect(messageFrom(() => expect(mismatching()).to(matcher()))).toMatch(/^expect\(received\)\.to\(.*\n\nExpected /);
  });

  it("does the opposite under every negation", () => {
    expect(mismatching()).not.to(matcher());
    expect(mismatching()).to(not(matcher()));
    expect(matching()).not.to(not(matcher()));
    expect(messageFrom(() => expect(matching()).not.to(matcher()))).toContain(`not to ${description}`);
    expect(messageFrom(() => expect(matching()).to(not(matcher())))).toContain(`not to ${description}`);
  });

  it("nests in an equality", () => {
    expect({ field: matching() }).toEqual({ field: matcher() });
    expect({ field: mismatching() }).not.toEqual({ field: matcher() });
    expect({ field: mismatching() }).toMatchObject({ field: not(matcher()) });
  });

  it("composes", () => {
    expect(matching()).to(matcher().and(always).and(matcher()));
    expect(matching()).to(never.or(matcher()));
    expect(matching()).not.to(matcher().and(never));
    expect(mismatching()).to(matcher().or(always));
    expect(mismatching()).not.to(matcher().or(never));
    expect([matching(), matching()]).to(all(matcher()));
  });

  it("remembers nothing between uses", () => {
    const reused = matcher();
    const first = messageFrom(() => expect(mismatching()).to(reused));
    expect(matching()).to(reused);
    expect(messageFrom(() => expect(mismatching()).to(reused))).toBe(first);
  });

  it("counts as one assertion", () => {
    expect.assertions(1);
    expect(matching()).to(matcher());
  });

  it.each(Object.entries(ODD_VALUES))("judges or refuses %s, within a screen", (_, make) => {
    const failures = [outcomeOf(() => expect(make()).to(matcher())), outcomeOf(() => expect(make()).not.to(matcher()))]
      .filter((error) => error !== undefined)
      .map((error) => ({
        kind: "matcherResult" in error ? "mismatch" : error.message.includes("Matcher error") ? "refusal" : error,
        fitsScreen: error.message.length < 5000 && error.message.split("\n").length < 60,
      }));
    const [mismatch, refusal] = ["mismatch", "refusal"].map((kind) => ({ kind, fitsScreen: true }));
    expect([[mismatch], [refusal, refusal]]).toContainEqual(failures);
  });

  if (!refused) return;

  it("refuses the wrong kind of value, with or without negation", () => {
    expect(() => expect(refused()).to(matcher())).toThrow("Matcher error: ");
    expect(() => expect(refused()).not.to(matcher())).toThrow("Matcher error: ");
    expect(() => expect(refused()).to(not(matcher()))).toThrow("Matcher error: ");
  });

  it("takes the wrong kind for a mismatch when nested, and ignores it beside a passing alternative", () => {
    expect([refused()]).not.toEqual([matcher()]);
    expect([refused()]).not.toEqual([not(matcher())]);
    expect(refused()).to(matcher().or(always));
  });
});
