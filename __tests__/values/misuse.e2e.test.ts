import { misuses } from "../groups/misuses";

const OWN_VALUES = "Each test builds its own, so read it in a test, a beforeEach, an afterEach or another lazy value.";
const OUTSIDE = `The lazy value "a" was read outside a test: in beforeAll, in afterAll, or after its test had ended. ${OWN_VALUES} For one value that the hooks and tests of a describe share, use given.perDescribe.`;
const VALUE = 'const a = given("a", () => 1);';
const TEST = 'it("t", () => {});';
const REQUIRES = 'sharedExamples("a pager", () => { given.required("source"); it("t", () => {}); });';
const ADD_SOURCE = 'Add given("source", () => ...) around the inclusion or in its customize block.';

includeExamples(misuses, [
  [
    "a value in place of a factory",
    ['given("a", 3); //!'],
    ['given("a") needs a function that builds the value, but got 3. Write () => value.'],
  ],
  [
    "a value as the subject",
    ["subject([]); //!"],
    ["subject needs a function that builds the value, but got []. Write () => value."],
  ],
  [
    "a factory with no name",
    ["given.eager(function make() {}); //!"],
    [
      'given.eager needs a name or a handle as its first argument, but got [Function make]. Write given.eager("name", ...).',
    ],
  ],
  [
    "a misspelt option",
    ['given("a", () => 1, { tearDown() {} }); //!'],
    ['given("a") has no option "tearDown". Did you mean "teardown"?'],
  ],
  [
    "a teardown in place of the options",
    ['given("a", () => 1, function close() {}); //!'],
    ['given("a") needs an object of options, but got [Function close].'],
  ],
  [
    "a teardown that is no function",
    ['given("a", () => 1, { teardown: true }); //!'],
    ['given("a") needs a function as its teardown, but got true.'],
  ],
  ["a value in place of a lazy cell", ["lazy(3); //!"], ["lazy needs a function, but got 3. Write lazy(() => value)."]],
  [
    "a definition in a hook",
    ['beforeEach(() => { given("a", () => 1); }); //!', TEST],
    [
      "given was called while tests were running, but Jest collects tests and their set-up first. " +
        "Move it out of the test or hook, into a describe body or to the top of the file.",
    ],
  ],
  [
    "a read in a describe body",
    [VALUE, 'describe("d", () => { a(); }); //!'],
    [
      `The lazy value "a" was read in a describe body, while Jest was still collecting tests. ${OWN_VALUES} ` +
        "To give it to a group or a table, pass the handle uncalled.",
    ],
  ],
  [
    "a read in beforeAll, though a test ran before it",
    [VALUE, 'it("reads", () => { a(); });', `describe("d", () => { beforeAll(() => { a(); }); ${TEST} }); //!`],
    [OUTSIDE],
  ],
  ["a read in afterAll", [VALUE, TEST, "afterAll(() => { a(); }); //!"], [OUTSIDE]],
  [
    "a cycle",
    ['const a = given("a", () => b());', 'const b = given("b", () => a()); //!', 'it("t", () => { a(); });'],
    ['The lazy value "a" depends on itself: a -> b -> a. Break the cycle.'],
  ],
  [
    "an override that reads its own handle",
    [VALUE, "given(a, () => a() + 1); //!", 'it("t", () => { a(); });'],
    ['The lazy value "a" depends on itself: a -> a. Call outer() for the value that it replaces.'],
  ],
  [
    "outer() with nothing to replace",
    ['const a = given("a", (outer) => outer()); //!', 'it("t", () => { a(); });'],
    [
      'The lazy value "a" called outer(), but it replaces no other definition. ' +
        "Define the value earlier or in an enclosing describe, or do without outer().",
    ],
  ],
  [
    "a sibling's value",
    ['let a; describe("d", () => { a = given("a", () => 1); });', 'it("t", () => { a(); }); //!'],
    [
      'The lazy value "a" is not defined for this test.',
      'Add given("a", () => ...) to its describe or to one around it.',
    ],
  ],
  [
    "a subject that nothing defines",
    ['it("t", () => { subject(); }); //!'],
    [
      'The lazy value "subject" is not defined for this test.',
      "Add subject(() => ...) to its describe or to one around it.",
    ],
  ],
  [
    "an eager value that has not resolved",
    ["beforeEach(() => { a(); }); //!", 'const a = given.eager("a", async () => 1);', TEST],
    [
      'The eager value "a" was read before it had resolved. It is awaited in a beforeEach at the place of its ' +
        "given.eager, so move that above the hook or value that reads it.",
    ],
  ],
  [
    "a requirement that is not met, though no test reads it",
    [REQUIRES, 'itBehavesLike("a pager"); //!'],
    [
      'The shared group "a pager", included in FILE:2, requires the lazy value "source", which nothing defines.',
      ADD_SOURCE,
    ],
  ],
  [
    "a requirement that is met under a misspelt name",
    [REQUIRES, 'given("suorce", () => 1);', 'includeExamples("a pager"); //!', 'it("is not the group\'s", () => {});'],
    [
      'The shared group "a pager", included in FILE:3, requires the lazy value "source", which nothing defines. ' +
        'Did you mean "suorce"?',
      ADD_SOURCE,
    ],
  ],
  [
    "inclusions in place that clash, also through a context",
    [
      'sharedContext("c", () => { given("items", () => []); });',
      'sharedExamples("g", () => { includeContext("c"); it("t", () => {}); });',
      'includeExamples("g");',
      'includeContext("c"); //!',
    ],
    [
      '"items" is defined by two groups that share one describe: "g", included in FILE:3, and "c", included in ' +
        "FILE:4. The tests of the first would get the value of the second. " +
        "Use itBehavesLike, which gives each group its own describe.",
    ],
  ],
]);
