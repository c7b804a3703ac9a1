import { Project } from "../support/project";

const run = new Project({
  "unread.test.js": 'given("!user", () => 1);\nit("t", () => {});',
  "field.test.js": `
    given("!a", () => 1);
    given("@b", () => 1);
    it("eager", () => expect(given.a).toBeUndefined());
    it("uncached", () => expect(given.b).toBeUndefined());`,
  "read.test.js": `
    const odd = given("!odd", () => 1);
    it("does not read it", () => {});
    describe("inner", () => { given("!odd", () => 2); it("reads it", () => expect(odd()).toBe(2)); });`,
  "bdd.test.js": `
    const { its } = require("jest-behaves");
    const fails = () => { throw new Error("no"); };
    subject(() => ({ isEmpty: () => false, fails }));
    given("user", () => 1);
    its("isEmpty").toBeTruthy();
    its("isEmpty").not.toBe(false);
    its("isEmpty").toHaveLength(0);
    its("isEmpty").toEqual(expect.any(Function));
    its("fails").toBe(fails);
    its("fails").toThrow("no");
    it("assigns", () => { given.user = 2; });
    it("reads", () => given("user"));
    it("is expected", () => itIsExpected.toBe(1));`,
  "extend.test.js": `
    defineMatcher("toBeOdd", (n) => ({ pass: n % 2 === 1, message: () => "" }));
    it("extend", () => expect(2).not.toBeOdd());`,
}).run();

it("fails a file whose ! value no test built", () => {
  expect(run.file("unread.test.js")).toEqual({
    status: "failed",
    printed: expect.stringContaining(
      'No test built this lazy value. The "!" in the name "!user" means nothing here. To build it before each test, write given.eager("user", ...).',
    ),
  });
});

it("refuses a prefixed value as a field of given", () => {
  expect(run.failureOf("eager")).toContain('write given.eager("a", ...).');
  expect(run.failureOf("uncached")).toContain("For a new value on every read, write a plain function.");
});

it("keeps such a name where it is read", () => expect(run.file("read.test.js").status).toBe("passed"));

it("shows our spelling to a matcher in the style of expect.extend", () => {
  expect(run.failureOf("extend")).toContain("The definition of toBeOdd returned `pass`, as for expect.extend.");
});

it("refuses a claim about the result of a method that its did not call, and no claim about the function", () => {
  const refused = run.tests.filter(({ failure }) =>
    failure.includes('its("isEmpty") is a function, and does not call it.'),
  );
  expect(refused.map(({ title }) => title.replace("isEmpty is expected ", ""))).toEqual([
    "to be truthy",
    "not to be false",
    "to have length 0",
  ]);
  expect(run.passed.filter((title) => title.includes(" is expected to "))).toHaveLength(3);
});

it.each([
  ["assigns", 'The lazy value "user" cannot be assigned. Override it in a describe: given("user", () => value).'],
  ["reads", "To read a value, call its handle, or given.get(name)."],
  ["is expected", "Inside a test, write expect(subject())."],
])("shows our spelling to a test that %s", (title, advice) => expect(run.failureOf(title)).toContain(advice));
