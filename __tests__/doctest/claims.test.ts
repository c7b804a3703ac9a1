import { compile } from "../../src/doctest/compile/compile";
import { outcomeOf } from "./outcome";

describe("a claim of a value", () => {
  // Each is run with the true value, 2, and with a false one, which must fail at the given line.
  const places: [string, string, number][] = [
    ["after an expression", "1 + 1 // => #", 1],
    ["after a semicolon", "1 + 1; // => #;", 1],
    ["without spaces", "1 + 1 //=>#", 1],
    ["in a block comment", "1 + 1 /* => # */", 1],
    ["before a remark", "1 + 1 // => # // of course", 1],
    ["on the next line", "1 + 1;\n// => #", 2],
    ["below a remark", "1 + 1 // add\n\n// => #", 3],
    ["after several lines", "Math.max(\n  1,\n  2,\n) // => #", 4],
    ["after the last statement of a line", "1; 2 // => #", 1],
    ["after a comma expression", "1, 2 // => #", 1],
    ["on a declaration", "const n: number = 2 // => #\nn + 1 // => 3", 1],
    ["on an exported declaration", "export const n = 2; // => #", 1],
    ["on an assignment", "let n;\nn = 2 // => #", 2],
    ["on a return", "function f() {\n  return(2) // => #\n}\nf() + 1 // => 3", 2],
    ["on a string that could be a directive", '"2" // => "#"', 1],
    ["in a block", "if (true) {\n  2 // => #\n}", 2],
    ["in a branch without braces", "if (true) 2; // => #\nelse 3;", 1],
    ["in a loop", "for (const n of [2, 2]) n // => #", 1],
    ["in a callback", "[2].forEach((n) => {\n  n // => #\n})", 2],
    ["whose failure the example catches", "try {\n  2 // => #\n} catch {}", 2],
    ["whose failure another claim expects", "const f = () => {\n  2 // => #\n  throw 1\n}\nf() // throws", 2],
    ["after await", "await Promise.resolve(2) // => #", 1],
    ["above a line that starts with [", "0 // => 0\n[2][0] // => #", 2],
    ["above a line that starts with (", "0 // => 0\n(2) // => #\n`a` // => 'a'\n-1 // => -1", 2],
    ["above a leading semicolon", "2 // => #\n;[1].length // => 1", 1],
    ["over several comments", "({ a: [2] }) // => {\n//   a: [#], // one\n// }\n// That is all.", 1],
    ["that starts below the arrow", "2\n// =>\n// #", 2],
    ["below a long value", "[1] // => [\n// 1,\n// ]\n2 // => #", 4],
    ["with a variable and a matcher", "const n = #;\n[2, 'a'] ;\n[2, 'a'] // => [n, expect.any(String)]", 3],
    ["beside arrows in strings", "'// => 1'.length - `\n// => 1`.length + 3 // => #", 2],
    ["with an arrow in its value", "'a // => 2' // => 'a // => #'", 1],
    ["after types", "interface A {\n  n: number;\n}\nenum E { Two = 2 }\n<number>E.Two // => # as number", 5],
  ];

  it.each(places)("is checked %s", async (_, code, line) => {
    expect(await outcomeOf(code.replace("#", "2"))).toBe("holds");
    expect(await outcomeOf(code.replace("#", "3"))).toMatch(new RegExp(`^${line}: expect\\(received\\).toEqual`));
  });

  it("reads JavaScript as JavaScript", async () => {
    expect(await outcomeOf("const [a, b] = [1, 2];\n[a < b, b > (a)] // => [true, true]", false)).toBe("holds");
  });

  it("may say that a value is a promise", async () => {
    expect(await outcomeOf("Promise.resolve() // => expect.any(Promise)")).toBe("holds");
  });
});

describe("a claim of a throw", () => {
  const prelude = "class Late extends RangeError {}; const f = () => { throw new Late('too late') };\n";

  it.each([
    "f() // throws",
    "f() // throws Late",
    "f() // throws RangeError",
    "f() // throws errors.Late",
    "f() // throws Late: too late",
    "f() // throws Late: 'late'",
    'f() // throws "late"',
    "f() // throws Error /^TOO/i",
    "const n = f() // throws Late",
    "await (async () => f())() // throws Late",
    "[1].map(async () => await 1).map(f) // throws Late",
    "require('node:path').join(1) // throws TypeError",
    "missing // throws ReferenceError",
  ])("holds for %s", async (code) => {
    expect(await outcomeOf(prelude + code)).toBe("holds");
  });

  it.each([
    ["1 // throws", "Expected the expression to throw, but it gave 1."],
    ["await 1 // throws Late", "Expected the expression to throw Late, but it gave 1."],
    ["f() // throws TypeError", "Expected the expression to throw TypeError, but it threw Late: too late"],
    ["(() => { throw 'x' })() // throws Error", 'Expected the expression to throw Error, but it threw "x"'],
    ["f() // throws Late: early", 'Expected substring: "early"'],
    ["f() // throws /early/", "Expected pattern: /early/"],
    ["g() // throws Error", "g is not defined"],
    ["g() // throws", "g is not defined"],
  ])("fails for %s", async (code, message) => {
    const outcome = await outcomeOf(prelude + code);
    expect(outcome).toMatch(/^2: /);
    expect(outcome).toContain(message);
  });
});

describe("a claim that cannot be checked", () => {
  it.each([
    ["function f() {\n  1 // => 1\n}", "2: This claim was never checked"],
    ["if (false) 1 // => 1", "1: This claim was never checked"],
    ["for (const n of []) {\n  n.x // throws\n}", "2: This claim was never checked"],
    ["new Promise(() => {}).then((n) => {\n  n // => 1\n})", "2: This claim was never checked"],
    ["Promise.resolve(1) // => Promise.resolve(2)", "1: This claim is about a promise"],
    ["Promise.reject(new Error()) // throws Error", "1: This claim is about a promise"],
    ["Promise.reject(await 1) // throws", "1: This claim is about a promise"],
    ["// => 1\n1", '1: The claim "=> 1" has no expression to check'],
    ["Math.max(\n  1, // => 1\n  2)", '2: The claim "=> 1" has no expression to check'],
    ["[1]\n  .map(String) // => ['1']\n  .join()", "2: The claim \"=> ['1']\" has no expression to check"],
    ["if (true) { 1 } // => 1", '1: The claim "=> 1" has no expression to check'],
    ["const a = 1, b = 2 // => 2", '1: The claim "=> 2" has no expression to check'],
    ["1 // => 1\n// => 2", '2: The claim "=> 2" follows another claim'],
    ["1 // =>", '1: The claim "=>" needs one value'],
    ["2 // => 1, 2", '1: The claim "=> 1, 2" needs one value'],
    ["1 // => about one", '1: The claim "=> about one" needs one value'],
    ["[1] // => [1\n\n// ]", '1: The claim "=> [1" needs one value'],
    ["f() // throws if empty", '1: The claim "throws if empty" does not say what is thrown'],
    ['f() // throws ""', "1: The claim"],
    ["f() // throws Error:", '1: The claim "throws Error:" does not say what is thrown'],
    ["f() // throws /(/", '1: The claim "throws /(/" does not say what is thrown'],
    ["1 // => 1\nconst = 2", "2: This example does not parse: Unexpected token."],
    ["return;\n1 // => 2", "1: This example does not parse: 'return' outside of function."],
    ["// Nothing yet.", "1: This example has no code."],
  ])("fails: %j", async (code, start) => {
    expect((await outcomeOf(code)).slice(0, start.length)).toBe(start);
  });
});

describe("other comments", () => {
  const arrows = ["-> 8", "--> 8", "==> 8", "= > 8", ">= 8", "> 8", "= 8", "=== 8", "→ 8", "⇒ 8", "/ => 8", "# => 8"];
  const verbs = [
    "throw TypeError",
    "Throws TypeError",
    "thorws an Error",
    "raises Error",
    "should throw RangeError",
    "rejects with Error",
    "Throws",
  ];

  it.each([...arrows, ...verbs])("refuses the near miss // %s", async (comment) => {
    expect(await outcomeOf(`8 // ${comment}`)).toBe(
      `1: The comment ${JSON.stringify(comment)} looks like a claim, but nothing would check it. ` +
        "Write `// => value` or `// throws ErrorClass`, or reword the comment.",
    );
  });

  it.each(["eight", "== Part two ==", "-----", "=====", "maps a => b", "Throw it away", "shows Error", "f() // => 1"])(
    "leaves the remark // %s alone",
    async (comment) => {
      expect(await outcomeOf(`8 // ${comment}`)).toBe("holds");
    },
  );
});

describe("an example that throws", () => {
  it.each([
    ["1;\nconst f = () => {\n  null.x;\n};\nf();", "3: Cannot read properties of null (reading 'x')"],
    ["1;\nthrow 'text';", '2: thrown: "text"'],
    ["1;\n\nexpect(1).toBe(1), undeclared = 1;", "3: undeclared is not defined"],
  ])("is blamed on the line that threw: %j", async (code, outcome) => {
    expect(await outcomeOf(code)).toBe(outcome);
  });
});

it("keeps every line in its place around a claim of several lines", async () => {
  const code = "\n[1] // => [\n// 1,\n// ]\nnull.a;";
  expect(await outcomeOf(code)).toMatch(/^5: /);
  expect(await outcomeOf(code.replace("null.a;", "(() => {\n  null.a;\n})();"))).toMatch(/^6: /);
});

it("takes a claim after a semicolon for that statement's, also in a branch", async () => {
  expect(await outcomeOf("1 // => 1\n[2].length // => 1\nif (true) 3; // => 4\nelse 5;")).toMatch(/^3: /);
});

it("reads no label unless it is asked to", () => {
  expect(
    compile({ title: "", line: 1, lastLine: 1, codeLine: 1, code: "1 // Returns: 2", isTypeScript: false }, __filename)
      .claims,
  ).toEqual([]);
});
