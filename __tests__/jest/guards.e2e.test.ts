import { sharedKey } from "../../src/base/modules/state";
import { Project } from "../support/project";
import { isJest29, jestVersion, tracesTests } from "../support/versions";

// Each file first takes one of Jest's internals away, or silences it, and then uses something that needs it.
const SABOTAGE = `
  const key = Object.getOwnPropertySymbols(globalThis).find((symbol) => symbol.description === "JEST_STATE_SYMBOL");
  const state = globalThis[key];
  const tests = () => state.rootDescribeBlock.children;
  const silence = (holder, field) => Object.defineProperty(holder, field, { value: holder[field], writable: true });
  // Hides a field from the library alone, since this Jest would crash without it.
  const hidden = (holder, field, work) => { const value = holder[field]; delete holder[field]; try { work(); } finally { holder[field] = value; } };
  const forget = () => { globalThis[Symbol.for("${sharedKey("state")}")].get("circus").state = undefined; };
  const load = () => require("jest-behaves");`;

const ROW = 'where([{ n: 1 }]).it("row", () => {});';
const TEARDOWN = 'const value = given("value", () => 1, { teardown() {} });';

const cases: Record<string, { source: string; names: string; applies?: boolean }> = {
  state: {
    source: `forget(); hidden(globalThis, key, () => { ${ROW} });`,
    names: "the state of jest-circus",
  },
  parentProcess: {
    source: `forget(); hidden(state, "parentProcess", () => { ${ROW} });`,
    names: "the state of jest-circus",
  },
  ...Object.fromEntries(
    [
      ...["rootDescribeBlock", "currentDescribeBlock", "currentlyRunningTest", "hasStarted", "hasFocusedTests"],
      ...["includeTestLocationInResult", "testNamePattern", "testTimeout", "unhandledErrors"],
    ].map((field) => [
      field,
      { source: `hidden(state, "${field}", load); ${ROW}`, names: `\`${field}\` of jest-circus's state` },
    ]),
  ),
  ...Object.fromEntries(
    ["mode", "concurrent", "failing", "timeout", "invocations", "duration", "status", "asyncError"].map((field) => [
      field,
      { source: `${ROW} delete tests()[0].${field};`, names: `\`${field}\` of a test's record` },
    ]),
  ),
  suppressedErrors: {
    source: `hidden(expect.getState(), "suppressedErrors", load); ${ROW}`,
    names: "`suppressedErrors` of expect's state",
  },
  "silent-hasStarted": { source: `${ROW} silence(state, "hasStarted");`, names: "`hasStarted` of jest-circus's state" },
  "silent-currentlyRunningTest": {
    source: `${ROW} silence(state, "currentlyRunningTest");`,
    names: "`currentlyRunningTest` and each test's `status` in jest-circus",
  },
  "silent-status": {
    source: `${ROW} beforeEach(() => { silence(tests()[0], "status"); });`,
    names: "`currentlyRunningTest` and each test's `status` in jest-circus",
    applies: !tracesTests,
  },
  "silent-hooks": {
    source: `${TEARDOWN} beforeAll(() => { state.rootDescribeBlock.hooks.length = 0; }); it("t", () => { value(); });`,
    names: "the `hooks` of each describe in jest-circus",
  },
  "no-hooks": {
    source: `${TEARDOWN} globalThis.afterEach = () => {}; it("t", () => { value(); });`,
    names: "the `hooks` of each describe in jest-circus",
  },
  "silent-fn": {
    source: `
      load().aroundEach((run) => run());
      it("t", () => {});
      const [test] = tests();
      let { fn } = test;
      const body = fn;
      Object.defineProperty(test, "fn", { get: () => (/callAsyncCircusFn/.test(new Error().stack.split("\\n")[2]) ? body : fn), set: (value) => (fn = value) });`,
    names: "the `fn` of each test in jest-circus",
  },
  "silent-mode": {
    source: `load().skipWhen(() => true); it("t", () => {}); Object.defineProperty(tests()[0], "mode", { get() {}, set() {} });`,
    names: "the `mode` of each test in jest-circus",
  },
  "no-handlers": {
    source: `${TEARDOWN} globalThis[Symbol.for("EVENT_HANDLERS")] = undefined; it.concurrent("t", async () => { value(); });`,
    names: "the event handlers of jest-circus",
    applies: !isJest29,
  },
  "silent-handlers": {
    source: `${TEARDOWN} globalThis[Symbol.for("EVENT_HANDLERS")] = []; it.concurrent("t", async () => { value(); });`,
    names: "the event handlers of jest-circus",
    applies: !isJest29,
  },
  "silent-identity": {
    source: `${ROW} beforeAll(() => expect.setState({ currentTestIdentity() {} }));`,
    names: "`currentTestIdentity` of expect's state",
  },
  "silent-test-name": {
    source: `load().aroundEach((run) => run()); beforeAll(() => expect.setState({ currentConcurrentTestName() {} })); it("t", () => {});`,
    names: "`currentConcurrentTestName` of expect's state",
  },
  "no-identity": {
    source: `load(); beforeAll(() => expect.setState({ currentTestIdentity: undefined })); it("t", () => new Promise(() => {}), 5);`,
    names: "`currentTestIdentity` of expect's state",
    applies: tracesTests,
  },
  _updateSnapshot: {
    source:
      'it("t", () => hidden(expect.getState().snapshotState, "_updateSnapshot", () => expect("a").toMatchGoldenFile()));',
    names: "`_updateSnapshot` of the snapshot state",
  },
  "update-mode": {
    source: `it("t", () => {
      const either = load().matchers.matchSnapshot().or(load().matchers.be(1));
      hidden(expect.getState().snapshotState, "_updateSnapshot", () => expect(1).to(either));
    });`,
    names: "the update mode of snapshots",
  },
  getMatcherContext: {
    source: `it("t", () => {
      const matcher = load().matchers.be(1);
      const base = Object.getPrototypeOf(Object.getPrototypeOf(expect.anything()));
      hidden(base, "getMatcherContext", () => matcher.asymmetricMatch(1));
    });`,
    names: "`getMatcherContext` of an asymmetric matcher",
  },
  serializers: {
    source: `it("t", () => {
      expect.addSnapshotSerializer = () => {};
      expect(new (class Hidden { #n = 1; })()).toMatchGoldenFile();
    });`,
    names: "the list of snapshot serializers",
  },
  registry: {
    source: `it("t", () => {
      const holder = globalThis[Symbol.for("$$jest-matchers-object")];
      const matcher = load().matchers.be(1);
      const { matchers } = holder;
      holder.matchers = {};
      try { matcher.asymmetricMatch(1); } finally { holder.matchers = matchers; }
    });`,
    names: "the registry of Jest's matchers",
  },
  "awaiting-expect": {
    source: `
      defineMatcher("toBeSlow", () => ({ match: async () => true }));
      const { matchers } = globalThis[Symbol.for("$$jest-matchers-object")];
      globalThis[Symbol.for("$$jest-matchers-object")].matchers = new Proxy(matchers, {
        get: (_, name) => (name.startsWith?.("to") ? matchers[name] : async function (...args) { await matchers[name]; return { pass: true }; }),
      });
      it("t", () => expect(1).toBeSlow());`,
    names: "the way that expect passes on an async matcher's promise",
  },
};

const applying = Object.entries(cases).filter(([, { applies = true }]) => applies);
const run = new Project({
  ...Object.fromEntries(applying.map(([name, { source }]) => [`${name}.test.js`, `${SABOTAGE}\n${source}`])),
  "plain.test.js": `${SABOTAGE} silence(state, "hasStarted"); silence(state, "currentlyRunningTest"); it("plain", () => {});`,
}).run(["-i"]);

it.each(applying)("refuses a Jest that has changed: %s", (name, { names }) => {
  expect(run.file(`${name}.test.js`)).toEqual({
    status: "failed",
    printed: expect.stringContaining(
      `jest-behaves relies on ${names}, which does not work as expected in Jest ${jestVersion}.`,
    ),
  });
});

it("still runs a file that uses nothing of the library", () => {
  expect(run.file("plain.test.js").status).toBe("passed");
});
