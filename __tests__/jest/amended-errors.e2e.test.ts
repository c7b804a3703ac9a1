import { runLogging } from "../support/logging";

const run = runLogging({
  "errors.test.js": `
    class ApiError extends Error { #errors = [new Error("inner")]; get errors() { return this.#errors; } toJSON() { return this.#errors.length; } }
    const shared = new Error("shared");
    it("plain", () => { throw shared; });
    where([{ n: 1 }, { n: 2 }]).it("one object", () => { throw shared; });
    where([{ n: 1 }]).it("private", () => { throw new ApiError("bad request", { cause: new Error("the cause") }); });
    where([{ n: 1 }]).it("getter", () => {
      throw Object.defineProperty(new Error("has a getter"), "body", { enumerable: true, get() { throw new Error("unread"); } });
    });`,
});

describe("the trail", () => {
  it("gives each test that throws one object its own, and a plain test none", () => {
    expect(run.failureOf("plain")).not.toContain("Case");
    expect([1, 2].map((n) => run.failureOf(`one object (${n})`).match(/Case \d/g))).toEqual([["Case 1"], ["Case 2"]]);
  });

  it("keeps an error with private state whole", () => {
    expect(run.file("errors.test.js").printed).toMatch(/bad request[^]*Case 1[^]*Cause:\s+the cause/);
  });

  it("survives a getter that throws", () => {
    expect(run.failureOf("getter (1)")).toMatch(/has a getter\n\nCase 1 of errors.test.js:6/);
  });
});
