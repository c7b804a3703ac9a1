import { defineMatcher, includeExamples, itBehavesLike, matchers, sharedExamples, type Matcher } from "jest-behaves";

const define = (label: unknown, name = "toBeFrom", how = defineMatcher as typeof defineMatcher.default) =>
  how(name, () => ({ match: (_, { mismatch }) => mismatch(`from ${String(label)}`) }));

type Named<Result> = Record<string, () => Result>;

function expectFrom(label: unknown, name = "toBeFrom") {
  const reason = new RegExp(`from ${String(label)}$`);
  // eslint-disable-next-line jest/valid-expect -- the matcher is chosen by name
  expect((expect(0) as unknown as Named<void>)[name]).toThrow(reason);
  expect(() => expect([0]).toEqual([(expect as unknown as Named<Matcher>)[name]!()])).toThrow(reason);
  expect(() => expect(0).to((matchers as unknown as Named<Matcher>)[`b${name.slice(3)}`]!())).toThrow(reason);
}

const aGroup = sharedExamples("a group", (label: number) => {
  define(label);
  it("uses its own definition", () => expectFrom(label));
  it.concurrent("does so concurrently", async () => expectFrom(await Promise.resolve(label)));
});

define("the top");
itBehavesLike(aGroup, 1);
itBehavesLike(aGroup, 9);

describe("groups that share a describe", () => {
  includeExamples(aGroup, 2);
  includeExamples(aGroup, 3);
  it("leave the later definition to its own tests", () => expectFrom(3));
});

describe("a describe", () => {
  describe("inside one that defines the name later", () => {
    define("inside");
    it("gets that", () => expectFrom("outside"));
  });
  define("outside");
  describe("that defines the name last", () => {
    define("last inside");
    it("keeps its own", () => expectFrom("last inside"));
  });
  describe("that does not define it", () => {
    it("gets the one around it", () => expectFrom("outside"));
  });
});

describe("a definition in a test or a hook", () => {
  define("the describe", "toBeLate");
  it("replaces that of the describe", () => {
    define("the test", "toBeLate");
    expectFrom("the test", "toBeLate");
  });
  describe("in beforeAll", () => {
    beforeAll(() => void define("the hook", "toBeLate"));
    it("serves the tests there", () => expectFrom("the hook", "toBeLate"));
  });
  it("does not reach the next test", () => expectFrom("the describe", "toBeLate"));
});

describe("a default", () => {
  define("the default", "toBeYielding", defineMatcher.default);
  it("gives way to any other", () => expectFrom("elsewhere", "toBeYielding"));
});

describe("an unrelated describe", () => {
  define("elsewhere", "toBeYielding");
  define("the latest");
  it("has its own", () => expectFrom("the latest"));
});

it("gives other tests the latest", () => expectFrom("the latest"));
