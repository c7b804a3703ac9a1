import { runLogging } from "../support/logging";

const SUITE = `
  const { aroundEach } = require("jest-behaves");
  const teardown = async (name) => { log("seen", name + " " + isWrapped()); await sleep(1); };
  const [a, b, c] = ["a", "b", "c"].map((name) => given(name, () => name, { teardown }));
  describe("alone", () => { it("t", () => { a(); b(); }); });
  describe("wrapped", () => { aroundEach((run) => (c(), run())); it("t", () => { a(); b(); }); });
  describe("per describe", () => { for (const name of ["d", "e"]) given.perDescribe(name, () => name, { teardown }); it("t", () => {}); });`;

const wrapping = (wrap: string) => `
  let isInside = false;
  const isWrapped = () => isInside;
  const inside = (fn) => { isInside = true; try { return fn(); } finally { isInside = false; } };
  for (const name of ["afterEach", "afterAll"]) {
    const real = globalThis[name];
    globalThis[name] = (fn, timeout) => real(${wrap}, timeout);
  }`;

const zone = (file: string) => `require(${JSON.stringify(require.resolve(`zone.js/${file}`))});`;

const run = runLogging({
  "zone.test.js": `${zone("node")} ${zone("testing")}
    const isWrapped = () => Zone.current.name === "ProxyZone"; ${SUITE}`,
  "sync.test.js": wrapping("() => inside(fn)") + SUITE,
  "async.test.js": wrapping("async () => { await sleep(1); await inside(fn); }") + SUITE,
  "done.test.js": wrapping("(done) => { Promise.resolve(inside(fn)).then(() => done(), done); }") + SUITE,
  "others.test.js": `${wrapping("() => { const result = inside(fn); result?.then?.(() => {}, () => {}); return result; }")}
    require("jest-behaves").aroundEach((run) => run());
    const query = given("query", () => 1, { teardown: () => ({ then(resolve) { log("queries", isWrapped()); resolve(); } }) });
    const broken = given("broken", () => 1, { teardown: async () => { throw new Error("cannot close"); } });
    const own = given("own", () => require("jest-behaves").currentTest().titles[0], { teardown: (name) => log("own", [name, own(), isWrapped()]) });
    it("queries", () => { query(); });
    it("breaks", () => { broken(); });
    it.concurrent.each(["x", "y"])("%s", async () => { own(); });`,
});

it.each(["zone", "sync", "async", "done"])("runs every teardown inside the wrapper of %s.test.js", (file) => {
  expect(run.file(`${file}.test.js`)).toEqual({ status: "passed", printed: "" });
  expect(run.logOf(file, "seen")).toEqual(["b", "a", "b", "a", "c", "e", "d"].map((name) => `${name} true`));
});

it("does so for concurrent tests, each as itself", () => {
  expect(run.logOf("others", "own").toSorted()).toEqual([
    ["x", "x", true],
    ["y", "y", true],
  ]);
});

it("passes on a teardown's failure, and calls the then of its thenable once", () => {
  expect(run.failureOf("breaks").match(/cannot close/g)).toHaveLength(1);
  expect(run.logOf("others", "queries")).toHaveLength(1);
});
