import { misuses } from "./misuses";

const GROUP = 'sharedExamples("a queue", () => { it("t", () => {}); });';
const DEFINE_IT = "Define or import it above this line, in this describe or one around it, or pass its handle.";
const SYNCHRONOUS =
  "returned a promise, but Jest collects tests synchronously. " +
  "Remove `async`, and await inside a hook, a test or given.eager.";

includeExamples(misuses, [
  [
    "a second body through one helper",
    [
      'const define = (body) => sharedExamples("g", body); //!',
      "define(() => {});",
      'define(() => it("t", () => {}));',
    ],
    [
      'The shared group "g" is defined twice in one scope: first in FILE:1, then in FILE:1. Rename one, or give each its own describe.',
    ],
  ],
  [
    "a customisation outside its inclusion",
    [GROUP, 'itBehavesLike("a queue"), customize(() => it("is lost", () => {})); //!'],
    ["This customize(...) was never used, so its block did not run. Pass it to an inclusion, as the last argument."],
  ],
  [
    "a generator as a body",
    ['sharedExamples("g", function* () {});', 'itBehavesLike("g"); //!'],
    ['The body of the shared group "g" is a generator, whose body would never run. Remove its `*`.'],
  ],
  [
    "an unknown name, and suggests the nearest",
    [GROUP, 'sharedExamples("a list", () => {});', 'itBehavesLike("a qeueu"); //!'],
    ['No shared group named "a qeueu" is visible here. Did you mean "a queue"?', DEFINE_IT],
  ],
  [
    "a sibling's name, and says where that is defined",
    [`describe("sibling", () => { ${GROUP} });`, 'includeContext("a queue"); //!'],
    ['No shared group named "a queue" is visible here. The one in FILE:1 belongs to another describe.', DEFINE_IT],
  ],
  [
    "an unknown name in a skipped inclusion",
    ['itBehavesLike.skip("constructor"); //!'],
    ['No shared group named "constructor" is visible here.', DEFINE_IT],
  ],
  [
    "a missing import of a handle",
    ["includeExamples(undefined); //!"],
    ["includeExamples needs the name or the handle of a shared group, but got undefined."],
  ],
  [
    "a second definition in one scope",
    [GROUP, 'sharedContext("a queue", () => {}); //!'],
    [
      'The shared group "a queue" is defined twice in one scope: first in FILE:1, then in FILE:2. ' +
        "Rename one, or give each its own describe.",
    ],
  ],
  [
    "two definitions on one line",
    ['sharedContext("c", () => {}); sharedContext("c", () => {}); //!'],
    [
      'The shared group "c" is defined twice in one scope: first in FILE:1, then in FILE:1. ' +
        "Rename one, or give each its own describe.",
    ],
  ],
  [
    "a blank name",
    ['sharedExamples(" ", () => {}); //!'],
    ['sharedExamples needs a name as its first argument, but got " ".'],
  ],
  [
    "a missing body",
    ['sharedContext("c"); //!'],
    ['sharedContext("c") needs a function as its body, but got undefined.'],
  ],
  [
    "endless recursion",
    [
      'sharedExamples("ping", () => { itBehavesLike("pong"); });',
      'sharedExamples("pong", () => { includeExamples("ping"); }); //!',
      'itBehavesLike("ping");',
    ],
    [
      "Shared groups are nested more than 50 levels deep: ping -> pong -> ping -> …",
      "Give the recursion a condition that ends it.",
    ],
  ],
  [
    "an async body",
    ['sharedExamples("late", async () => { it("t", () => {}); });', 'itBehavesLike("late"); //!'],
    [`The body of the shared group "late" ${SYNCHRONOUS}`],
  ],
  [
    "an async customisation",
    [GROUP, 'itBehavesLike("a queue", customize(async () => { throw new Error(); })); //!'],
    [`The customize block of "a queue" ${SYNCHRONOUS}`],
  ],
  [
    "a customisation before an argument",
    [GROUP, 'itBehavesLike("a queue", customize(() => {}), 1); //!'],
    ['itBehavesLike("a queue") got customize(...) before another argument. Pass one, and pass it last.'],
  ],
  [
    "a customisation with no block",
    ['customize("when warm"); //!'],
    ['customize needs a function as its last argument, but got "when warm".'],
  ],
  [
    "a label after the block",
    ['customize(function warm() {}, "when warm"); //!'],
    ["customize needs a label before its block, but got [Function warm]."],
  ],
  [
    "an inclusion inside a test",
    [GROUP, 'it("t", () => { itBehavesLike("a queue"); }); //!'],
    [
      "itBehavesLike was called while tests were running, but Jest collects tests and their set-up first. " +
        "Move it out of the test or hook, into a describe body or to the top of the file.",
    ],
  ],
  [
    "a body that throws, with the body's own error",
    ['sharedExamples("g", () => { throw new Error("broken"); }); //!', 'itBehavesLike("g");'],
    ["broken"],
  ],
]);
