import { runLogging } from "../support/logging";

const HEAD = `const { mark } = require("jest-behaves"); const no = () => { throw new Error("no"); };`;
const STORED = `// Jest Snapshot v1, https://goo.gl/fbAQLP

exports[\`changed 1\`] = \`1\`;

exports[\`gone 1\`] = \`1\`;

exports[\`skipped: a hint 1\`] = \`1\`;

exports[\`stops early 1\`] = \`1\`;
`;

const run = runLogging(
  {
    "choosing.test.js": `${HEAD}
      sharedExamples("a store", () => {
        it("keeps", () => {});
        describe("keys", () => { it("may be binary", no); it("may be binary too", () => {}); it.todo("to do"); });
        describe("clock", () => { beforeAll(() => log("ran", "hook")); it.concurrent("ticks", async () => log("ran", "body")); });
        it("a > b", no);
        it("expires", no); it("expires twice", no); it.concurrent("expires at once", async () => no());
      });
      itBehavesLike("a store", customize(() => {
        mark.skip(["keys > may be binary", "clock", "to do", "a > b"], "unsupported");
        mark.failing([/^exp/g, "may be binary"], "not yet");
      }));
      describe("after", () => {
        where([{ n: 1 }]).it("row :n", no);
        where.file("cases.yaml").it(({ n }) => expect(n).toBe(1));
        doctest("page.md");
        mark.failing(["row 1", "large", "page.md"], "known");
      });
      describe("elsewhere", () => { it("large", () => {}); });`,
    "cases.yaml": "small: { n: 1 }\nlarge: { n: 2 }\n",
    "page.md": "```js\n1 // => 2\n```",
    "stale.test.js": `${HEAD}
      describe("keys", () => { it("may be binary", () => {}); it("expire after a while", () => {}); });
      mark.skip(["keys", "keys > may be binnary"], "text");
      mark.failing("expire", "no clock");
      mark.skip(/^may be binary$/, "text");
      describe("outer", () => { mark.skip("outer", "its own title"); it("inner", () => {}); });
      describe("empty", () => { mark.skip("keys", "not below"); });`,
    "left-out.test.js": `${HEAD} mark.failing(["left out", "natively"], "why"); it("left out", no); it.skip("natively", no); it("runs", () => {});`,
    "mended.test.js": `${HEAD}
      mark.failing(/^mended|^broken hook/, "it rounds to seconds");
      it("mended", () => {});
      it.concurrent("mended too", async () => {});
      where([{ n: 1 }]).it("mended row", () => {});
      describe("broken hook", () => { beforeEach(no); it("t", no); });`,
    "snapshots.test.js": `${HEAD}
      mark.skip("skipped", "why");
      mark.failing(["changed", "new", "stops early", "golden"], "why");
      it("skipped", () => expect(1).toMatchSnapshot("a hint"));
      it("changed", () => expect(2).toMatchSnapshot());
      it("new", () => expect(2).toMatchSnapshot());
      it("stops early", () => { no(); expect(1).toMatchSnapshot(); });
      it("golden", () => expect("new").toMatchGoldenFile("golden.txt"));
      it("unmarked", () => expect(3).toMatchSnapshot());`,
    "__snapshots__/snapshots.test.js.snap": STORED,
    "golden.txt": "old",
    "hook.test.js": `${HEAD}
      it("first", () => {});
      describe("d", () => { beforeAll(() => expect(1).toMatchSnapshot()); it("t", () => {}); mark.skip("t", "why"); });`,
    "__snapshots__/hook.test.js.snap": STORED.replace("changed", "first"),
    "unused.test.js": `${HEAD} mark.failing("t", "why"); it("t", () => { no(); expect("a").toMatchGoldenFile(); });`,
    "__golden__/unused.test.js/t-0123abcd.txt": "a",
  },
  {},
  ["-u", "-t", "^(?!left out)"],
);

it("chooses by whole titles in a row, by a RegExp on the path, or by a list; skipping wins", () => {
  const group = run.tests.filter(({ title }) => title.startsWith("behaves like a store > "));
  expect(Object.fromEntries(group.map(({ title, status }) => [title.replace(/.*? > /, ""), status]))).toEqual({
    keeps: "passed",
    "keys > may be binary": "pending",
    "keys > may be binary too": "passed",
    "keys > to do": "todo",
    "clock > ticks": "pending",
    "a > b": "pending",
    expires: "passed",
    "expires twice": "passed",
    "expires at once": "passed",
  });
  expect(run.logOf("choosing", "ran")).toEqual([]);
});

it("reaches rows, cases and doc examples that were declared before it, in its own describe only", () => {
  expect(run.file("choosing.test.js")).toEqual({ status: "passed", printed: "" });
  expect(run.passed).toEqual(
    expect.arrayContaining(["after > row 1", "after > large", "after > page.md > example", "elsewhere > large"]),
  );
});

it.each([
  'The mark.skip at stale.test.js:3 chooses no test with "keys > may be binnary". The nearest title is "keys > may be binary". Correct the entry, or remove it if its test is gone.',
  'The mark.failing at stale.test.js:4 chooses no test with "expire". The nearest title is "expire after a while". A string must be whole titles; for a part of one, use a RegExp.',
  'The mark.skip at stale.test.js:5 chooses no test with /^may be binary$/. The nearest title is "may be binary".',
  'The mark.skip at stale.test.js:6 chooses no test with "outer". The nearest title is "inner".',
  'The mark.skip at stale.test.js:7 chooses no test with "keys". Its describe has no tests.',
])("fails the file for an entry that chooses nothing: %s", (message) => {
  expect(run.file("stale.test.js")).toEqual({ status: "failed", printed: expect.stringContaining(message) });
});

it("counts a test that does not run as chosen", () => {
  expect(run.file("left-out.test.js").status).toBe("passed");
});

it.each(["mended", "mended too", "mended row (1)"])("fails %j, which should fail and passes", (title) => {
  expect(run.failureOf(title)).toContain(
    'This test passed, but the mark.failing at mended.test.js:2 expects it to fail: "it rounds to seconds". ' +
      "If that no longer holds, take the test out of the mark.",
  );
  expect(run.failureOf(title)).not.toContain("Remove `.failing`");
});

it("does not take a hook's failure for the expected one", () => {
  expect(run.failureOf("broken hook > t")).toContain("Error: no");
});

it("neither approves nor removes a snapshot or a golden file under -u, and leaves other tests' to Jest", () => {
  expect(run.file("snapshots.test.js")).toEqual({ status: "passed", printed: "" });
  expect(run.project.read("__snapshots__/snapshots.test.js.snap").match(/exports.*/g)).toEqual([
    ...(STORED.match(/exports\[.(?!gone).*/g) ?? []),
    "exports[`unmarked 1`] = `3`;",
  ]);
  expect(run.project.read("golden.txt")).toBe("old");
  expect(run.output).not.toMatch(/snapshots? failed/);
});

it("keeps the snapshot of a beforeAll that no longer runs", () => {
  expect(run.project.read("__snapshots__/hook.test.js.snap")).toContain("first 1");
});

it("calls no golden file unused that a failing test did not get to", () => {
  expect(run.output).not.toContain("generated golden file");
});
