import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import jest from "eslint-plugin-jest";
import behaves from "jest-behaves/eslint";
import typescript from "typescript-eslint";
import { inTurns, medianRound } from "./support/measure.mjs";

const root = path.join(import.meta.dirname, "..");

const testsIn = (folder) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(".test.ts") && !name.includes("node_modules"))
    .map((name) => ({ name, code: fs.readFileSync(path.join(root, folder, name), "utf8") }));

const group = (n) => `
describe("cart ${n}", () => {
  const items = given("items", () => [1, 2, ${n}]);
  const cart = subject(() => new Cart(items()));
  itBehavesLike("a collection", cart, customize(() => { given(items, () => []); }));
  itIsExpected.toBeDefined();
  it("has a total", () => { expect(cart().total).toBe(${n + 3}); });
  where([{ add: 1, size: 4 }, { add: 2, size: 5 }]).it(":add more", ({ add, size }) => {
    expect(cart().add(add).size).toBe(size);
  });
});`;

const dense = Array.from({ length: 100 }, (_, file) => ({
  name: `${file}.test.js`,
  code: Array.from({ length: 20 }, (_, n) => group(n)).join(""),
}));

/** Whole runs of the linter, parsing included. */
function race(files, base) {
  const sides = [[...base, behaves.configs.recommended], base].map((config) => () => {
    const linter = new Linter();
    const start = performance.now();
    for (const { name, code } of files) linter.verify(code, config, name);
    return performance.now() - start;
  });
  return { ...medianRound(...inTurns(sides, 21)), unit: "ms", atMost: 1.1 };
}

export default function* lint() {
  const jestRules = jest.configs["flat/recommended"];
  const withTypeScript = [{ files: ["**/*.ts"] }, typescript.configs.base, jestRules];
  yield {
    work: "Linting this repository's tests and examples, against eslint-plugin-jest alone",
    ...race([...testsIn("__tests__"), ...testsIn("docs/examples")], withTypeScript),
  };
  yield {
    work: "Linting 20,000 lines of JavaScript that use the library throughout, against eslint-plugin-jest alone",
    ...race(dense, [jestRules]),
  };
}
