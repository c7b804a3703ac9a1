import { framedLines } from "../support/messages";
import { Project } from "../support/project";
import type { Run } from "../support/report";

const project = new Project({
  "groups.js": `
    sharedExamples("inner", (body) => {
      it("t", body, 50);
    });
    sharedExamples("outer", (body) => {
      itBehavesLike("inner", body);
    });`,
  "a.test.js": `
    require("./groups");
    const fails = (title, body, more) => describe(title, () => {
      more?.();
      itBehavesLike("outer", body);
    });
    const shared = Object.freeze(new Error("frozen"));
    fails("assertion", () => expect(1).toBe(2));
    fails("string", () => { throw "text"; });
    fails("null", () => Promise.reject(null));
    fails("frozen", () => { throw shared; });
    fails("frozen again", () => { throw shared; });
    fails("node:assert", () => require("node:assert").strictEqual(1, 2));
    fails("timeout", () => new Promise(() => {}));
    fails("done", (done) => done(new Error("late")));
    fails("count", () => { expect.assertions(1); });
    fails("snapshot", () => expect(1).toMatchSnapshot());
    fails("beforeAll", () => {}, () => beforeAll(() => { throw new Error("no set-up"); }));
    fails("afterEach", () => {}, () => afterEach(() => { throw new Error("no clean-up"); }));
    sharedExamples("local", () => {
      it("t", () => {});
    });
    itBehavesLike("local");
    it("plain", () => expect(1).toBe(2));
    it("plain timeout", () => new Promise(() => {}), 10);`,
});
let run: Run;

beforeAll(() => {
  run = project.run(["--ci", "--testLocationInResults"]);
});

where([
  { title: "assertion", text: "Expected: 2" },
  { title: "string", text: 'thrown: "text"' },
  { title: "null", text: "thrown: null" },
  { title: "frozen", text: "Error: frozen" },
  { title: "frozen again", text: "Error: frozen" },
  { title: "node:assert", text: "Expected value to strictly be equal to:" },
  { title: "timeout", text: "Exceeded timeout of 50 ms" },
  { title: "done", text: "Error: late" },
  { title: "count", text: "Expected one assertion to be called" },
  { title: "snapshot", text: "New snapshot was not written" },
  { title: "beforeAll", text: "Error: no set-up" },
  { title: "afterEach", text: "Error: no clean-up" },
]).it("gives every inclusion and the rerun command, once, for :title", ({ title, text }) => {
  const failure = run.failureOf(`${title} > behaves like outer > behaves like inner > t`);
  const trail = [
    'Shared group "inner" included at groups.js:5',
    'Shared group "outer" included at a.test.js:4',
    `Rerun: npx jest a.test.js -t '^${title} behaves like outer behaves like inner t$'`,
  ];
  expect(failure).toContain(text);
  expect(failure.match(/^(Shared group|Rerun).*/gm)).toEqual(trail);
  expect(run.output.replace(/^ +/gm, "")).toContain(trail.join("\n"));
  expect(failure).not.toContain("jest-behaves/build");
});

it("also follows hasAssertions, and a failure that is logged before a retry", () => {
  const source = `
    jest.retryTimes(1, { logErrorsBeforeRetry: true });
    where([{ n: 1 }]).it("asserts nothing", () => { expect.hasAssertions(); });`;
  const { output } = new Project({ "a.test.js": source }).run();
  expect(output.match(/Case 1 of a\.test\.js:2/g)).toHaveLength(2);
});

it("keeps the failed assertion as the code frame", () => {
  expect(framedLines(run.output)[0]).toBe('7 | fails("assertion", () => expect(1).toBe(2));');
});

it("leaves a plain test's failure as Jest words it", () => {
  expect(run.failureOf("plain")).not.toContain("Rerun");
  expect(run.failureOf("plain timeout")).toMatch(/^Error: thrown: "Exceeded timeout of 10 ms[^]*a\.test\.js:24/);
});

it("locates a test at its own line in the test file, or else at the outermost inclusion", () => {
  const lineOf = (start: string) => run.tests.find(({ title }) => title.startsWith(start))?.line;
  expect([lineOf("behaves like local"), lineOf("assertion")]).toEqual([20, 4]);
});

describe("the rerun command", () => {
  const failing = (title: string) => `
    sharedExamples("g", () => {
      it(${JSON.stringify(title)}, () => expect(1).toBe(2));
      it(${JSON.stringify(`${title} too`)}, () => {});
    });
    includeExamples("g");`;

  where([
    {
      file: "it's a $(dir)/[id] (1).test.js",
      neighbour: "it's a $(dir)/i 1.test.js",
      title: "`a` $HOME 'b' \\ \"c\"\n!*",
    },
    { file: "a.test.js", neighbour: "data.test.js", title: "t" },
    { file: "-u.test.js", neighbour: "b.test.js", title: "--help" },
  ]).it("runs one test of :file", ({ file, neighbour, title }) => {
    const project = new Project({ [file]: failing(title), [neighbour]: failing(title) });
    const { tests } = project.run(["--runTestsByPath", `./${file}`]);
    expect(project.rerun(tests[0]?.failure ?? "")).toMatchObject({ failed: [title], passed: [] });
  });

  it("warns where hand-written tests share the name", () => {
    const { tests } = new Project({ "a.test.js": `${failing("t")}\nit("T", () => {});` }).run();
    expect(tests[0]?.failure).toContain("That also runs 1 other test of the same name; give each its own title.");
  });
});
