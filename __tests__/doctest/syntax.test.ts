import { outcomeOf } from "./outcome";

describe("a namespace", () => {
  it.each([
    "namespace N { export const a = 1; }\nN.a // => 1",
    "namespace N.Inner { export class A {} }\nnew N.Inner.A()",
    "namespace N {\n  expect(1).toBe(2);\n}",
    "function N() {}; namespace N { export const a = 1; }\nN.a // => undefined",
  ])("that holds code is refused by name: %j", async (code) => {
    expect(await outcomeOf(code)).toBe(
      "1: doctest cannot run the TypeScript namespace N, which holds code. " +
        "Use an object or a module instead, or leave the example out with the word no-doctest.",
    );
  });

  it.each([
    "namespace N { export type A = 1; }\nconst a: N.A = 1; // => 1",
    "declare namespace N { const a: 1; }\ndeclare global { namespace M { const a: 1; } }\n1 // => 1",
    "namespace N { export const unused = 1; }\n1 // => 1",
  ])("that nothing needs is dropped: %j", async (code) => {
    expect(await outcomeOf(code)).toBe("holds");
  });
});

it.each([
  'import data from "../../package.json" with { type: "json" };',
  'import data from "../../package.json" assert { type: "json" };',
  'const { default: data } = await import("../../package.json", { with: { type: "json" } });',
])("takes import attributes: %s", async (line) => {
  expect(await outcomeOf(`${line}\ndata.name // => "jest-behaves"`)).toBe("holds");
  expect(await outcomeOf(`${line}\ndata.name // => "jest-behaves"`, false)).toBe("holds");
});

it.each(["query // => 1", "query // throws", "query // => expect.anything()", "await query // => 1"])(
  "calls a thenable no more often than `%s` does",
  async (code) => {
    const then = jest.fn((resolve) => resolve(1));
    await outcomeOf(code, true, false, { query: { then } });
    expect(then).toHaveBeenCalledTimes(code.startsWith("await") ? 1 : 0);
  },
);
