import { rightCode, slips, warningsOf } from "../failures/warning-cases";
import { Project } from "../support/project";

const reading = (name: string) => `it("reads ${name}", () => expect(given.get("${name}")).toBeDefined());`;
const SIZED = `sharedExamples("sized", () => { given("size", () => 1); ${reading("size")} });`;
const WITH_SIZE = 'sharedContext("with size", (size) => { given("size", () => size); });';
const ROWS = "where([{ size: 2 }, { size: 3 }])";

const AGAIN = 'The lazy value "size" is defined again in the same describe, after some of its tests.';
const HIDES = `This definition hides the table's column "size", so every row tests the same value.`;
const CAUGHT =
  "A test passed after it caught an error from jest-behaves, so it may have judged that in place of your code's:\n  ";

includeExamples(slips, [
  [
    "a second named subject, if an earlier test reads the subject",
    ['subject("a", () => 1);', reading("subject"), 'subject("b", () => 2); //!'],
    '"subject" is defined again',
  ],
  [
    "a definition in a loop",
    ["for (const size of [1, 2, 3]) {", 'given("size", () => size); //!', reading("size"), "}"],
    AGAIN,
  ],
  [
    "an override between tests",
    [
      'given("size", () => 1); describe("d", () => {',
      reading("size"),
      'given("size", () => 2); //!',
      'it("later", () => {}); });',
    ],
    'This override of "size" stands between tests, but it holds for the whole describe. The tests above it get it too.',
  ],
  [
    "a second subject",
    ["subject(() => 1);", `describe("d", () => { ${reading("subject")} });`, "subject(() => 2); //!"],
    '"subject" is defined again',
  ],
  [
    "a context after the tests of another",
    [WITH_SIZE, 'includeContext("with size", 1);', reading("size"), 'includeContext("with size", 2); //!'],
    AGAIN,
  ],
  [
    "a value for each inclusion in place",
    [
      `sharedExamples("g", () => { ${reading("size")} });`,
      'given("size", () => 1); includeExamples("g");',
      'given("size", () => 2); includeExamples("g"); //!',
    ],
    AGAIN,
  ],
  [
    "a loop in a customisation",
    [
      SIZED,
      'itBehavesLike("sized", customize(() => { for (const size of [1, 2]) {',
      'given("size", () => size); //!',
      reading("size"),
      "} }));",
    ],
    AGAIN,
  ],
  [
    "a misspelt override",
    [
      'given("role", () => "user");',
      'describe("admin", () => {',
      'given("roel", () => "admin"); //!',
      reading("role"),
      '}); it.todo("elsewhere");',
    ],
    'No test read the lazy value "roel", but its tests read "role", which it does not override.',
  ],
  [
    "a misspelt override of a default",
    [
      `sharedExamples("g", () => { given.default("pageSize", () => 1); ${reading("pageSize")} });`,
      'given("page_size", () => 2); //!',
      'itBehavesLike("g");',
    ],
    'If you meant "pageSize", correct the name',
  ],
  [
    "a misspelt override in a customisation",
    [SIZED, 'itBehavesLike("sized", customize(() => given("sizes", () => 2))); //!'],
    'its tests read "size"',
  ],
  [
    "a misspelt name beside the right one",
    ['given("error", () => 1);', 'given("eror", () => 2); //!', reading("error")],
    'its tests read "error"',
  ],
  [
    "a value that a group's own hides",
    [SIZED, 'given("size", () => 2); //!', 'itBehavesLike("sized");'],
    'No test got this "size", because the shared group "sized" defines its own, which wins.',
  ],
  ["a column that a group defines", [`${SIZED} //!`, `${ROWS}.itBehavesLike("sized");`], HIDES],
  [
    "a column that a nested group replaces with an object",
    [
      `sharedExamples("g", () => { given("size", () => new Map()); ${reading("size")} }); //!`,
      `${ROWS}.describe(() => itBehavesLike("g"));`,
    ],
    HIDES,
  ],
  [
    "a column that the rows' describe defines",
    [`${ROWS}.describe((row) => {`, 'given("size", () => ({ of: [1] })); //!', reading("size"), "});"],
    HIDES,
  ],
  [
    "toThrow on a missing subject",
    [
      'it("a", () => check()); it("b", () => check());',
      "function check() { expect(() => subject().save()).toThrow(); } //!",
    ],
    `${CAUGHT}The lazy value "subject" is not defined for this test.`,
  ],
  [
    "a rejection for a cycle",
    ['const a = given("a", () => a()); //!', 'it.concurrent("t", () => expect(async () => a()).rejects.toThrow());'],
    `${CAUGHT}The lazy value "a" depends on itself`,
  ],
  ["a test that fails as expected, but for our error", ['it.failing("t", () => { given.get("none"); }); //!'], CAUGHT],
  [
    "a group that declares no test",
    [
      'sharedExamples("curried", () => () => { it("never", () => {}); });',
      'itBehavesLike("curried"); //!',
      'it("t", () => {});',
    ],
    'The shared group "curried" declares no test here, so this itBehavesLike checks nothing.',
  ],
  [
    "a context given to itBehavesLike",
    [WITH_SIZE, 'itBehavesLike("with size", 1); //!', 'it("t", () => {});'],
    "use includeContext.",
  ],
]);

includeExamples(
  rightCode,
  [
    [
      "an override below all its tests",
      ['given("size", () => 1); describe("d", () => {', reading("size"), 'given("size", () => 2); });'],
    ],
    [
      "an override that the tests above it do not read",
      [
        'given("size", () => 1); describe("d", () => { it("a", () => {});',
        'given("size", () => 2);',
        reading("size"),
        "});",
      ],
    ],
    ["a first definition between tests", [reading("size"), 'given("size", () => 2);', 'it("later", () => {});']],
    [
      "an override below an inclusion",
      [
        `given("size", () => 1); sharedExamples("g", () => { ${reading("size")} });`,
        'describe("d", () => { itBehavesLike("g"); given("size", () => 2); it("later", () => {}); });',
      ],
    ],
    [
      "named subjects that are read by their names",
      ['subject("a", () => 1);', reading("a"), 'subject("b", () => 2);', reading("subject")],
    ],
    [
      "a named subject under a group's own subject",
      [
        'const user = subject("user", () => ({ name: "Ada" }));',
        `itBehavesLike(sharedExamples("named", () => { subject(() => user().name); ${reading("subject")} }));`,
      ],
    ],
    [
      "layers with no test between",
      [WITH_SIZE, 'includeContext("with size", 1);', 'given("size", (outer) => outer() + 1);', reading("size")],
    ],
    [
      "a customisation, and a host's override",
      [
        SIZED,
        'itBehavesLike("sized", customize(() => given("size", () => 2)));',
        'includeExamples("sized"); given("size", () => 3);',
      ],
    ],
    [
      "one context included twice",
      [WITH_SIZE, 'includeContext("with size", 1);', reading("size"), 'includeContext("with size", 1);'],
    ],
    [
      "a loop of describes",
      [`for (const size of [1, 2]) describe("d" + size, () => { given("size", () => size); ${reading("size")} });`],
    ],
    ["unread neighbours", ['for (const name of ["cart", "carts", "card"]) given(name, () => 1);', reading("cart")]],
    [
      "unread names of a series",
      [
        'for (const name of ["user1", "userA", "min"]) given(name, () => 1);',
        'describe("d", () => { for (const name of ["user2", "userB", "max"]) given(name, () => 1);',
        ...["user1", "userA", "min"].map(reading),
        "});",
      ],
    ],
    [
      "an override that only other tests read",
      [
        'given("name", () => 1); given("names", () => 1);',
        `describe("d", () => { given("name", () => 2); ${reading("names")} });`,
        reading("name"),
      ],
    ],
    [
      "a value for a test that is skipped",
      [
        'given("role", () => 1);',
        `describe("d", () => { given("roles", () => 2); ${reading("role")} it.skip("later", () => given.get("roles")); });`,
      ],
    ],
    [
      "a context that other files use",
      ['given("role", () => 1);', `describe("d", () => { includeContext(require("./roles")); ${reading("role")} });`],
    ],
    [
      "a group that overrides by handle",
      [
        'const size = given("size", () => 1);',
        `itBehavesLike(sharedExamples("g", () => { given(size, () => 2); ${reading("size")} }));`,
      ],
    ],
    [
      "a base value that each scenario overrides",
      [
        WITH_SIZE,
        `sharedExamples("g", () => { ${reading("size")} });`,
        'given("size", () => 0);',
        'scenarios([[["with size", 1], "g"]]);',
      ],
    ],
    [
      "a column that is built on",
      [
        `${ROWS}.itBehavesLike(sharedExamples("g", () => { given("size", (outer) => outer() > 0); ${reading("size")} }));`,
      ],
    ],
    [
      "a column that is taken from the row",
      [
        `${ROWS}.describe((row) => { given("size", () => row.size * 2); ${reading("size")} });`,
        `${ROWS}.itBehavesLike(sharedExamples("g", (row) => { given("size", () => () => row.size); ${reading("size")} }));`,
      ],
    ],
    [
      "a column with a default, or overridden further in",
      [
        `${ROWS}.describe(() => { given.default("size", () => 1); describe("zero", () => { given("size", () => 0); ${reading("size")} }); });`,
      ],
    ],
    [
      "a factory's own error",
      ['subject(() => { throw new Error("no"); });', 'it("t", () => expect(() => subject()).toThrow("no"));'],
    ],
    [
      "an override that waits for an eager value",
      [
        'const n = given.eager("n", async () => 1);',
        `describe("d", () => { given(n, (outer) => outer() + 1); ${reading("n")} });`,
      ],
    ],
    [
      "a group that ends its recursion",
      [
        'sharedExamples("tree", (depth) => { if (depth > 0) { it("t", () => {}); itBehavesLike("tree", depth - 1); } });',
        'itBehavesLike("tree", 2);',
      ],
    ],
    ["a group that is skipped", [SIZED, 'itBehavesLike.skip("sized"); it("t", () => {});']],
  ],
  { "roles.js": 'module.exports = sharedContext("roles", () => { given("roles", () => []); });' },
);

it("is silent where a test that it concerns has failed", () => {
  const run = new Project({
    "a.test.js": `
      given("role", () => 1);
      describe("d", () => { given("roel", () => 2); it("fails", () => expect(given.get("role")).toBe(2)); });
      it("does not catch", () => { subject(); });`,
  }).run();
  expect(run.failed).toEqual(["d > fails", "does not catch"]);
  expect(warningsOf(run)).toEqual([]);
});
