import { specDsl } from "jest-behaves";
import { framedLines, messageFrom } from "../support/messages";
import { Project } from "../support/project";
import type { Run } from "../support/report";

const WORDS = `
  const log = given("log", () => []);
  const later = () => new Promise((resolve) => setTimeout(resolve, 1));
  Object.assign(globalThis, { log }, require("jest-behaves").specDsl({
    contexts: {
      gameStarted: () => log().push("start"),
      pointTo: (...players) => log().push(...players),
      async slowPointTo(player) { await later(); log().push(player); },
      netBroken() { throw new Error("no net"); },
      async lightsOut() { await later(); throw "darkness"; },
    },
    expectations: {
      logIs: (...wanted) => expect(log()).toEqual(wanted),
      async logBecomes(...wanted) { await later(); expect(log()).toEqual(wanted); },
      holdsHTTPPromise: (value) => expect(value).toBeInstanceOf(Promise),
      sizeIs: (size) => log().length === size,
      sizeBecomes: async (size) => log().length === size,
      neverEnds: () => new Promise(() => {}),
    },
  }));`;

/** A test file whose own code starts on line 2. */
const file = (...lines: string[]) => ['require("./words");', ...lines].join("\n");

const FAILURES = [
  ['logIs("x");', 'log is "x"', "expect(received).toEqual(expected)"],
  ['logBecomes("x");', 'log becomes "x"', "expect(received).toEqual(expected)"],
  ["sizeIs(0);", "size is 0", "The expectation word sizeIs returned true, but nothing reads that."],
  ["sizeBecomes(1);", "size becomes 1", "The expectation word sizeBecomes returned false, but nothing reads that."],
  ["jest.setTimeout(500); neverEnds();", "never ends", "Exceeded timeout of 500 ms"],
] as const;

const MISUSES = [
  ["blockless", 'pointTo("a");', "The context word pointTo got no block, so it applies to no test."],
  ["handle", "pointTo(log);", "The context word pointTo got no block"],
  ["empty", "gameStarted(() => {});", "The block of gameStarted declares no test, so it checks nothing."],
  ["async", "gameStarted(async () => { logIs(); });", "The block of gameStarted returned a promise"],
] as const;

let project: Project;
let run: Run;

beforeAll(() => {
  project = new Project({
    "words.js": WORDS,
    "passing.test.js": file(
      "gameStarted(() => {",
      '  pointTo("a", () => { logIs("start", "a"); slowPointTo("b", () => { logBecomes("start", "a", "b"); }); });',
      '  logIs("start"); logIs("start");',
      '  it.concurrent("concurrent", async () => expect(log()).toEqual(["start"]));',
      "});",
      'const [server, guest] = [given("server", () => ["a"]), given("guest", async () => "b")];',
      'pointTo(server, guest, () => { logIs(server, "b"); });',
      `pointTo("${"x".repeat(50)}\\n", { n: 1 }, () => { it("is cut", () => {}); });`,
      "holdsHTTPPromise(Promise.resolve());",
      'logIs.skip("skipped"); netBroken.skip(() => { logIs("skipped"); });',
    ),
    "focus.test.js": file(
      'describe("focus", () => { logIs.only(); logIs(1); pointTo.only(2, () => { logIs(2); }); });',
    ),
    "failing.test.js": file(...FAILURES.map(([code]) => code)),
    "nested.test.js": file(
      'pointTo("c", () => {',
      "  netBroken(() => {",
      "    logIs();",
      "  });",
      "  lightsOut(() => {",
      "    logIs();",
      "  });",
      '  it("is plain", () => {',
      "    expect(log()).toEqual([]);",
      "  });",
      '  logIs("d");',
      "});",
    ),
    ...Object.fromEntries(MISUSES.map(([name, code]) => [`${name}.test.js`, file(code)])),
  });
  run = project.run(["--runInBand", "--testLocationInResults"]);
});

describe("words", () => {
  it.each([
    ["nest, and are titled by name and arguments", 'game started > point to "a" > log is "start", "a"'],
    ["may be async", 'game started > point to "a" > slow point to "b" > log becomes "start", "a", "b"'],
    ["leave their siblings alone", 'game started > log is "start"'],
    ["number a repeated title", 'game started > log is "start" #2'],
    ["prepare concurrent tests too", "game started > concurrent"],
    ["get the awaited value of a handle, and show its name", 'point to server, guest > log is server, "b"'],
    ["get any other promise as it is", "holds HTTP promise Promise {}"],
    ["cut long arguments", `point to "${"x".repeat(40)}…", {"n": 1} > is cut`],
  ])("%s", (_, title) => {
    expect(run.passed).toContain(title);
  });

  it("can be skipped and focused", () => {
    expect(run.skipped.toSorted()).toEqual(["focus > log is 1", 'log is "skipped"', 'net broken > log is "skipped"']);
    expect(run.passed).toEqual(expect.arrayContaining(["focus > log is", "focus > point to 2 > log is 2"]));
  });
});

describe("a failure", () => {
  it.each(FAILURES)("of %s has its message and a trail", (_, title, message) => {
    expect(run.failureOf(title)).toContain(message);
    expect(run.failureOf(title)).toMatch(/Word \w+ used at failing.test.js:\d\nRerun: /);
  });

  it("shows the line that used the expectation word", () => {
    expect(framedLines(run.file("failing.test.js").printed)).toEqual(
      FAILURES.map(([code], index) => `${index + 2} | ${code}`),
    );
  });

  it("shows the line of a context word that failed, and the assertion of a plain test", () => {
    expect(framedLines(run.file("nested.test.js").printed)).toEqual([
      "3 | netBroken(() => {",
      "6 | lightsOut(() => {",
      "10 | expect(log()).toEqual([]);",
      '12 | logIs("d");',
    ]);
    expect(run.failureOf('point to "c" > lights out > log is')).toContain('thrown: "darkness"');
  });

  it("lists every word around it, and can be run alone", () => {
    const title = 'point to "c" > log is "d"';
    const failure = run.failureOf(title);
    expect(failure).toContain("Word logIs used at nested.test.js:12\nWord pointTo used at nested.test.js:2\nRerun: ");
    expect(project.rerun(failure)).toMatchObject({ failed: [title], passed: [] });
  });

  it("is located at the word's use", () => {
    expect(run.tests.find(({ title }) => title === 'point to "c" > log is "d"')?.line).toBe(12);
  });
});

describe("misuse", () => {
  const word = () => undefined;

  it.each(MISUSES)("fails the file at the word: %s", (name, code, message) => {
    const { printed } = run.file(`${name}.test.js`);
    expect(printed).toContain(message);
    expect(framedLines(printed)).toEqual([`2 | ${code}`]);
  });

  it.each<[unknown, string]>([
    [undefined, "specDsl needs an object of sections, but got undefined."],
    [{ context: { word } }, 'specDsl has no section "context". Did you mean "contexts"?'],
    [{ contexts: {} }, "specDsl has no words."],
    [{ contexts: [word] }, "specDsl needs an object of functions as its contexts, but got [[Function word]]."],
    [{ expectations: { word: 3 } }, "specDsl needs a function as the word word, but got 3."],
    [{ contexts: { word }, expectations: { word } }, "specDsl has the word word in both contexts and expectations."],
    [{ expectations: { *steps() {} } }, "The word steps is a generator, whose body would never run."],
  ])("refuses the definition %j", (words, message) => {
    expect(messageFrom(() => specDsl(words as never))).toContain(message);
  });

  it("refuses a word inside a test", () => {
    // eslint-disable-next-line jest-behaves/expect-expect -- the word never runs
    const { isOver } = specDsl({ expectations: { isOver: word } });
    expect(messageFrom(isOver)).toContain("isOver was called while tests were running");
  });
});
