import fs from "node:fs";
import { runLogging } from "../support/logging";

// The pool's timer is made by the first test that asks, so every callback starts in that test's async context.
const POOL = `
  const { aroundEach, currentTest } = require("jest-behaves");
  const connection = new (require("node:async_hooks").AsyncLocalStorage)();
  const waiting = [];
  let [timer, made] = [undefined, 0];
  const acquire = (callback) => {
    timer ??= setInterval(() => waiting.splice(0).forEach((each) => connection.run(++made, each)), 2);
    waiting.push(callback);
  };
  afterAll(() => clearInterval(timer));
  aroundEach((run) => new Promise((resolve, reject) => acquire(() => run().then(resolve, reject))));
  const title = () => currentTest().titles.join(" ");
  const own = given("own", title, { teardown: (value) => log("torn", value === title()) });
  const check = (name) => async () => {
    await sleep(5);
    expect([title(), own(), typeof connection.getStore()]).toEqual([name, name, "number"]);
    expect(name).toMatchSnapshot();
    expect(name).toMatchGoldenFile();
  };`;

const run = runLogging(
  {
    "serial.test.js": `${POOL} for (const name of ["first", "second"]) it(name, check(name));`,
    "mixed.test.js": `${POOL}
      for (const name of ["first", "second"]) it.concurrent(name, check(name));
      describe("then", () => { aroundEach((run) => run()); it("serial", check("then serial")); });`,
    "timed-out.test.js": `${POOL} it("hangs", never, 20); it("follows", check("follows"));`,
    "uncaught.test.js": `${POOL}
      it("opens the pool", () => {});
      it("throws in a timer", () => { setTimeout(() => { throw new Error("uncaught"); }); return sleep(20); });`,
  },
  {},
  ["-u"],
);

it.each([
  ["serial", ["first", "second"]],
  ["mixed", ["first", "second", "then serial"]],
  ["timed-out", ["follows"]],
])("gives each test of %s.test.js its own snapshots, golden names and lazy values", (file, names) => {
  const golden = fs.readdirSync(run.project.path(`__golden__/${file}.test.js`));
  expect(golden.map((name) => name.replace(/-\w+\.txt$/, "").replace("-", " "))).toEqual(names);
  expect(run.project.read(`__snapshots__/${file}.test.js.snap`).match(/exports.*/g)).toEqual(
    names.map((name) => `exports[\`${name} 1\`] = \`"${name}"\`;`),
  );
  expect(run.logOf(file, "torn")).toEqual(names.map(() => true));
});

it("blames an uncaught error on the test that threw it", () => {
  expect(run.failed.toSorted()).toEqual(["hangs", "throws in a timer"]);
});
