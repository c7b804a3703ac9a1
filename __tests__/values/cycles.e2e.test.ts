import { Project } from "../support/project";

const run = new Project({
  "a.test.js": `
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    describe("entered from outside", () => {
      const entry = given("entry", () => a());
      const a = given("a", () => b());
      const b = given("b", () => a());
      it("cycle", () => void entry());
    });
    describe("a read that is not waited for", () => {
      const a = given("a", async () => { await sleep(1); await b(); return 1; });
      const b = given("b", async () => { await sleep(1); void a(); return 2; });
      it("passes", async () => expect(await a()).toBe(1));
      it("fails for its own reason", async () => { await a(); await sleep(5); throw new Error("its own"); });
    });
    describe("a cycle in a test that fails first", () => {
      const a = given("a", async () => { await sleep(1); return b(); });
      const b = given("b", async () => { await sleep(1); return a(); });
      it("is named", async () => { void a(); await sleep(100); throw new Error("its own"); });
    });`,
}).run(["--testTimeout=1000"]);

it("names only the values that are on a cycle", () => {
  expect(run.failureOf("entered from outside > cycle")).toContain('"a" depends on itself: a -> b -> a. ');
});

it("blames a cycle only while a read is waiting on it", () => {
  expect(run.failureOf("a read that is not waited for > fails for its own reason")).not.toContain("depends on itself");
  expect(run.failureOf("a cycle in a test that fails first > is named")).toContain("depends on itself: a -> b -> a");
});

it("allows a factory to read a promise that it does not wait for", () => {
  expect(run.passed).toEqual(["a read that is not waited for > passes"]);
});
