import { outcomeOf } from "./outcome";

const twice = "const twice = (method: any) => (n: number) => 2 * method(n);\n";

it.each([
  ["on a method", `${twice}class A { @twice f(n: number) { return n; } }\nnew A().f(1) // => #`],
  ["before export", "const two = (it: any) => { it.n = 2; };\n@two export class A {}\nA.n // => #"],
  ["after export", "const two = (it: any) => { it.n = 2; };\nexport @two class A {}\nA.n // => #"],
  [
    "on a parameter",
    "let at; const mark = (_, __, index) => { at = index; };\nclass A { f(a, b, @mark c) {} }\nat // => #",
  ],
  [
    "with an accessor",
    "import path from 'node:path';\nclass A { accessor n = path.sep.length + 1; }\nawait new A().n // => #",
  ],
])("runs a decorator %s", async (_, code) => {
  expect(await outcomeOf(code.replace("#", "2"))).toBe("holds");
  expect(await outcomeOf(code.replace("#", "3"))).toMatch(/^3: expect\(received\).toEqual/);
});

it("runs a decorator in JavaScript", async () => {
  const code = "let kind; const note = (_, context) => { kind = context.kind; };\n@note class A {}\nkind // => 'class'";
  expect(await outcomeOf(code, false)).toBe("holds");
});

it("blames the line that threw", async () => {
  const code = `${twice}class A {\n  @twice\n  f(n: any) {\n    return n.a.b;\n  }\n}\nnew A().f(1);`;
  expect(await outcomeOf(code)).toBe("5: Cannot read properties of undefined (reading 'b')");
});
