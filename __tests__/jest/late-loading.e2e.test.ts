import fs from "node:fs";
import { runLogging } from "../support/logging";
import { tracesTests } from "../support/versions";

// Only the setup entry is loaded when the first test times out. Its late code, or the next test, loads the rest.
const LATE = `
  let resume;
  const paused = new Promise((resolve) => (resume = resolve));
  const attempt = (work) => { try { work(); log("late", "nothing thrown"); } catch (error) { log("late", error.message); } };
  const late = async () => {
    await paused;
    attempt(() => given.get("value"));
    attempt(() => expect("late").toMatchGoldenFile());
    attempt(() => expect("late").toMatchGoldenFile("late.txt"));
  };
  const next = async () => { resume(); await sleep(30); expect("next").toMatchGoldenFile(); };
  let tries = 0;
  const flaky = () => (++tries === 1 ? late() : next());`;

const FILES = {
  body: 'it("slow", late, 20); it("next", next);',
  "loaded-by-next": 'it("slow", late, 20); it("next", () => (given, next()));',
  hook: 'describe("slow", () => { beforeEach(late, 20); it("t", () => {}); }); it("next", next);',
  failing: 'it.failing("slow", late, 20); it("next", next);',
  // Jest 30.0 starts a serial test beside a concurrent one, so it must wait for the timeout too.
  concurrent: 'it.concurrent("slow", late, 20); it("next", () => sleep(60).then(next));',
  beside: 'it.concurrent("slow", late, 20); it.concurrent("next", () => sleep(60).then(next));',
  retry: 'jest.retryTimes(1); it("slow at first", flaky, 400);',
  "retry-set-late": 'beforeAll(() => { jest.retryTimes(1); }); it("slow at first", flaky, 400);',
  "retry-describe":
    'describe("slow", () => { jest.retryTimes(1, { entireDescribe: true }); it("at first", flaky, 400); });',
};

// Before 30.5, Jest can tell only a concurrent test's code from the next test's.
const names = Object.keys(FILES).filter((name) => tracesTests || ["concurrent", "beside"].includes(name));

const run = runLogging(
  Object.fromEntries(names.map((name) => [`${name}.test.js`, LATE + FILES[name as keyof typeof FILES]])),
  {},
  ["-u"],
);

it.each(names)("gives a test that timed out errors of its own: %s", (name) => {
  const tooLate = expect.stringMatching(/came too late: its test, "slow[^"]*", has timed out/);
  expect(run.logOf(name, "late")).toEqual([tooLate, tooLate, tooLate]);
  const folder = `__golden__/${name}.test.js`;
  const stored = fs.readdirSync(run.project.path(folder)).map((file) => run.project.read(`${folder}/${file}`).trim());
  expect(stored).toEqual(["next"]);
});

it("lets it write no golden file, and fail no other test", () => {
  expect(run.tests.filter(({ title, status }) => /next|at first/.test(title) && status !== "passed")).toEqual([]);
  expect(run.project.has("late.txt")).toBe(false);
});
