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
