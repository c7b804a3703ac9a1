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
    });
    describe("two requirements", () => {
      for (const name of ["first", "second"]) sharedExamples(name, () => { given.required("n"); it(name, () => {}); });
      includeExamples("first");
      includeExamples("second");
    });
    describe("late", () => {
      let isTornDown = false, finish;
      const slow = given("slow", () => new Promise((resolve) => (finish = resolve)), { teardown: () => (isTornDown = true) });
      it("leaves a value unsettled", () => void slow());
      it("tears it down once it settles", async () => { finish(); await sleep(5); expect(isTornDown).toBe(true); });
    });
    describe("per describe", () => {
      const outer = given.perDescribe("outer", () => 1);
      describe("inner", () => {
        given.perDescribe("other", () => 2);
        let seen;
        beforeAll(() => { seen = [outer(), given.get("other")]; });
        it("reads each by its name", () => expect(seen).toEqual([1, 2]));
      });
    });
    describe("a name", () => {
      given("not!read", () => 1);
      const unknown = given.unknown;
      it("may hold a mark, and an unknown one is no field", () => expect(unknown).toBeUndefined());
    });`,
}).run(["--testTimeout=1000"]);

const others = new Project({
  "b.test.js": `
    const messageOf = (work) => { try { work(); } catch (error) { return error.message; } };
    describe("elsewhere", () => { given("far", () => 1); given("both", () => 1); given.perDescribe("both", () => 1); });
    const early = [() => given.far, lazy(() => 1), () => given.get("both"), () => given.get("none")].map(messageOf);
    it("refuses reads in a describe body", () => expect(early).toEqual([
      expect.stringContaining('"far" is no field of given'),
      ...["lazy", "both", "none"].map((name) => expect.stringContaining('The lazy value "' + name + '" was read in a describe body')),
    ]));
    describe("a default beside a definition", () => {
      sharedExamples("asks", () => { const n = given.default("n", () => 1); it("gives way", () => expect(n()).toBe(2)); });
      sharedExamples("gives", () => { given("n", () => 2); });
      includeExamples("asks");
      includeExamples("gives");
    });`,
  "subject.test.js": `
    subject(() => 1);
    it("compares the subject's value", () => expect({ n: 1 }).toEqual({ n: subject }));
    it("says what the subject held", () => expect({ n: 1 }).not.toEqual({ n: subject }));`,
  "gap.test.js": `
    subject(() => undefined);
    it("takes a missing field for an undefined subject", () => expect({}).toEqual({ n: subject }));`,
  "named.test.js": `
    const n = given("n", () => 1);
    it("says what a handle held", () => expect({ n: 1 }).not.toEqual({ n }));`,
}).run(["--runInBand"]);

it("names only the values that are on a cycle", () => {
  expect(run.failureOf("entered from outside > cycle")).toContain('"a" depends on itself: a -> b -> a. ');
});

it("blames a cycle only while a read is waiting on it", () => {
  expect(run.failureOf("a read that is not waited for > fails for its own reason")).not.toContain("depends on itself");
  expect(run.failureOf("a cycle in a test that fails first > is named")).toContain("depends on itself: a -> b -> a");
});

it.each(["first", "second"])("blames an unmet requirement on the test's own group, the %s", (name) => {
  expect(run.failureOf(`two requirements > ${name}`)).toContain(`The shared group "${name}", included in`);
});

it("reads the first handle of a file in an equality", () => {
  expect(others.failureOf("says what the subject held")).toContain("[Function subject] stands for 1");
  expect(others.failureOf("says what a handle held")).toContain("[Function n] stands for 1");
});

it("passes the rest", () => {
  expect(run.passed).toEqual([
    "a read that is not waited for > passes",
    "late > leaves a value unsettled",
    "late > tears it down once it settles",
    "per describe > inner > reads each by its name",
    "a name > may hold a mark, and an unknown one is no field",
  ]);
  expect(others.passed.toSorted()).toEqual([
    "a default beside a definition > gives way",
    "compares the subject's value",
    "refuses reads in a describe body",
    "takes a missing field for an undefined subject",
  ]);
});
