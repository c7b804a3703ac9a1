import { Project } from "../../support/project";
import type { Run } from "../../support/report";

const prelude = `
  const pass = () => {};
  const suite = () => { it("t", pass); };
  sharedExamples("g", suite);
`;

const files = {
  marks: `
    const isOne = ({ n }) => expect(n).toBe(1);
    where([{ n: 1, skip: true }, { n: 2, $skip: true }, { n: 3, $failing: true }, { n: 1, $skip: false }]).it("objects :n", isOne);
    where(["n", "$skip"], [[1, undefined], [2, "TRUE"]]).it("lists :n", isOne);
    where({ off: { $skip: true, $only: true } }).filter(() => true).map(() => ({})).named(() => "kept").it(isOne);
    where([{ n: 1, $failing: true }]).it("mended :n", isOne);
    where([{ n: 2, $failing: true }]).it.concurrent("concurrent :n", async (row) => isOne(row));
    where([{ n: 2, $skip: true }, { n: 3, $failing: true }, { n: 1, $failing: true }]).describe("suite :n", (row) => {
      it("t", () => isOne(row));
    });
    where([{ n: 2 }]).it.skip("table", isOne);
    where([{ n: 2, $only: true }]).describe.skip("suites", suite);
    where([{ n: 2 }]).itBehavesLike.skip("g");
    where([{ n: 2 }]).it("too slow", () => new Promise((resolve) => setTimeout(resolve, 300)), 10);
    where([{ n: 2 }]).it("returns a verdict", ({ n }) => n === 1);`,
  rows: `
    where([{ n: 1 }, { n: 2, $only: true }]).it("row :n", pass);
    where([{ n: 1 }, { n: 2, $only: true }]).describe("rows :n", suite);`,
  tables: `
    it("unfocused", pass);
    where([{ n: 1 }, { n: 2, $skip: true }]).it.only("focused :n", pass);
    where([{ n: 1 }]).describe.only("focused suite", suite);
    where([{ n: 1 }]).itBehavesLike.only("g");`,
  together: `
    let release;
    const released = new Promise((resolve) => (release = resolve));
    where([{ waits: true }, { waits: false }]).it.concurrent("waits :waits", async ({ waits }) => (waits ? released : release()));`,
};

let run: Run;
const statusOf = (...titles: string[]) => titles.map((title) => run.tests.find((test) => test.title === title)?.status);

beforeAll(() => {
  run = new Project(
    Object.fromEntries(Object.entries(files).map(([name, code]) => [`${name}.test.js`, prelude + code])),
  ).run(["-i"]);
});

it("skips a row with $skip, and no other", () => {
  expect(statusOf("objects 1", "objects 2", "objects 1 #2", "lists 1", "lists 2")).toEqual([
    "passed",
    "pending",
    "passed",
    "passed",
    "pending",
  ]);
});

it("keeps marks through filter, map and named, and lets $skip beat $only", () => {
  expect(statusOf("kept")).toEqual(["pending"]);
});

it("passes a $failing row only while it fails", () => {
  expect(statusOf("objects 3", "concurrent 2")).toEqual(["passed", "passed"]);
  expect(run.failureOf("mended 1")).toContain("Failing test passed even though it was supposed to fail");
});

it("applies a mark to every test in the row's describe", () => {
  expect(statusOf("suite 2 > t", "suite 3 > t", "suite 1 > t")).toEqual(["pending", "passed", "failed"]);
});

it("focuses a row with $only", () => {
  expect(statusOf("row 1", "row 2", "rows 1 > t", "rows 2 > t")).toEqual(["pending", "passed", "pending", "passed"]);
});

it("skips and focuses whole tables", () => {
  expect(statusOf("table (1)", "suites (1) > t", "behaves like g (n: 2) > t", "unfocused", "focused 2")).toEqual(
    Array(5).fill("pending"),
  );
  expect(statusOf("focused 1", "focused suite (1) > t", "behaves like g (n: 1) > t")).toEqual(Array(3).fill("passed"));
});

it("runs concurrent rows together", () => {
  expect(statusOf("waits true", "waits false")).toEqual(["passed", "passed"]);
});

it("applies the timeout", () => {
  expect(run.failureOf("too slow (1)")).toContain("Exceeded timeout of 10 ms");
});

it("fails a test that returns a verdict which nothing would read", () => {
  expect(run.failureOf("returns a verdict (1)")).toContain("can only return Promise or undefined");
});
