import { runLogging } from "../support/logging";
import { Project } from "../support/project";

const run = runLogging({
  "cycles.test.js": `
    jest.setTimeout(600);
    describe("awaiting", () => {
      const a = given("a", async () => { await null; return b(); });
      const b = given("b", () => sleep(1).then(() => a()));
      it("cycle", () => a());
      it.concurrent("concurrent cycle", () => b());
    });
    describe("half awaiting", () => {
      const a = given("a", async () => await b());
      const b = given("b", async () => { await null; return a(); });
      it("cycle", () => a());
    });
    describe("itself", () => { const a = given("a", async () => { await null; return a(); }); it("cycle", () => a()); });
    describe("eager", () => {
      const a = given.eager("a", async () => { await null; return b(); });
      const b = given("b", () => a());
      it("cycle", () => {});
    });
    describe("no cycle", () => {
      const a = given("a", async () => { await null; const later = b(); await sleep(5); return { n: 1, later }; });
      const b = given("b", async () => (await a()).n + 1);
      const self = given("self", async () => ({ again: sleep(5).then(() => [self()]) }));
      it("if one does not wait", async () => expect(await (await a()).later).toBe(2));
      it("once settled", async () => expect((await (await self()).again)[0]).toBe(self()));
    });`,
});

describe("a cycle that passes through an await", () => {
  it.each([
    ["awaiting > cycle", "a -> b -> a"],
    ["awaiting > concurrent cycle", "b -> a -> b"],
    ["half awaiting > cycle", "a -> b -> a"],
    ["itself > cycle", "a -> a. Call outer()"],
    ["eager > cycle", "a -> b -> a"],
  ])("is shown in %j", (title, cycle) => {
    expect(run.failureOf(title)).toContain(`depends on itself: ${cycle}`);
    expect(run.failureOf(title)).not.toContain("Exceeded timeout");
  });

  it("is not taken for one where the values settle", () => {
    expect(run.passed).toEqual(expect.arrayContaining(["no cycle > if one does not wait", "no cycle > once settled"]));
  });
});

it("adds nothing to the promises in a lazy value", () => {
  const source = `
    const store = given("store", () => ({ ready: Promise.resolve() }));
    const fields = (promise) => Reflect.ownKeys(promise).map(String).filter((key) => key.includes("async_id"));
    it("t", () => { const before = fields(Promise.resolve()); expect(fields(store().ready)).toEqual(before); });`;
  expect(new Project({ "a.test.js": source }).run().passed).toEqual(["t"]);
});
