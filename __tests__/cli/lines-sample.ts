/** A test file in which each `// chooses` comment lists the tests that its line stands for. */
const SAMPLE = `
import { itBehavesLike, scenarios, sharedContext, sharedExamples, specDsl, where } from "jest-behaves";

sharedExamples("a group", (n) => { // chooses a1 b1 a2 b2 a3 b3
  it("a" + n, () => {}); // chooses a1 a2 a3
  it("b" + n, () => {});
});
function twice(name) {
  it(name + "1", () => {}); // chooses h1 i1
  it(name + "2", () => {});
}
describe("outer", () => { // chooses first second a1 b1 a2 b2
  it("first", () => { // chooses first
    for (const n of [
      1, // chooses first
    ]) void n;
  }); // chooses first
  // chooses first second a1 b1 a2 b2
  describe("inner", () => {
    beforeEach(() => {}); // chooses second
    it(
      "second", // chooses second
      () => {},
    );
  });
  itBehavesLike("a group", 1); // chooses a1 b1
  itBehavesLike(
    "a group",
    2, // chooses a2 b2
  );
});
describe("dense", () => { it("long", () => { // chooses long short
  void 0; // chooses long
  });
  it("short", () => {});
});
twice("h"); // chooses h1 h2
twice("i");
const table = where([ // chooses r1 r2 r3 r4 x1 y1 x2 y2 x3 y3 x4 y4
  { n: 1 }, // chooses r1 x1 y1
  {
    n: 2, // chooses r2 x2 y2
  },
  { n: 3 }, { n: 4 }, // chooses r3 r4 x3 y3 x4 y4
]);
table.it("r:n", () => { // chooses r1 r2 r3 r4
  void 0; // chooses r1 r2 r3 r4
});
table.describe(({ n }) => {
  it("x" + n, () => {}); // chooses x1 x2 x3 x4
  it("y" + n, () => {});
});
where({
  named: { n: 1 },
  other: { n: 2 }, // chooses other
}).it(() => {});
where\`n
  \${1}
  \${2} // chooses t2
\`.it("t:n", () => {});
where([1, 2].map((n) => ({ n }))).it("c:n", () => {}); // chooses c1 c2
it.each([1, 2])("e%i", () => {}); // chooses e1 e2
it.concurrent("together", async () => {}); // chooses together
it.concurrent("apart", async () => {});
sharedContext("context", () => {});
sharedExamples("ending", (name) => it(name, () => {}));
scenarios([ // chooses s1 s2
  ["context", ["ending", "s1"]],
  ["context", ["ending", "s2"]], // chooses s2
]);
const { started, holds } = specDsl({ contexts: { started() {} }, expectations: { holds(n) {} } });
started(() => {
  holds(1);
  holds(2); // chooses holds_2
});
describe("focused", () => { // chooses only plain
  it.only("only", () => {});
  it("plain", () => {}); // chooses plain
});
describe("elsewhere", () => itBehavesLike("a group", 3));
`.slice(1);

const MARK = /\/\/ chooses (.*)/;

/** One copy of the sample for each marked line, so that one Jest process tries them all. */
export function linesSample(extension: string, adapt = (source: string) => source) {
  const lines = SAMPLE.split("\n");
  const source = adapt(lines.map((line) => line.replace(MARK, "")).join("\n"));
  const cases = lines.flatMap((text, index) => {
    const titles = MARK.exec(text)?.[1]?.split(" ");
    const file = `line${index + 1}.test.${extension}`;
    return titles ? [{ file, line: index + 1, titles: titles.map((title) => title.replace("_", " ")) }] : [];
  });
  return {
    files: Object.fromEntries(cases.map(({ file }) => [file, source])),
    args: cases.map(({ file, line }) => `${file}:${line}`),
    expected: Object.fromEntries(cases.map(({ file, titles }) => [file, titles])),
    chosenIn: (run: { ranIn(file: string): string[] }) =>
      Object.fromEntries(cases.map(({ file }) => [file, run.ranIn(file)])),
  };
}
