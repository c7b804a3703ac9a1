import { Project } from "../../../support/project";

const cases = (length: number, text: (n: number) => string) => Array.from({ length }, (_, n) => text(n)).join("");

it("reads a large file if the heap has room, and otherwise says so", () => {
  const run = new Project({
    "dense.yaml": cases(50_000, (n) => `- n: ${n}\n  list: [${"1, ".repeat(30)}1]\n`),
    "text.yaml": cases(5000, (n) => `- n: ${n}\n  text: |\n${"    - a: [1, 2, 3]\n".repeat(60)}`),
    "a.test.js": `
      it("dense", () => { where.file("dense.yaml"); });
      where.file("text.yaml").filter(({ n }) => n === 4000).it("text", ({ text }) => expect(text).toHaveLength(0));`,
  }).run([], { NODE_OPTIONS: "--max-old-space-size=200" });
  expect(run.failureOf("dense")).toMatch(
    /dense\.yaml needs about \d+ MiB to be read as YAML, which does not fit .* NODE_OPTIONS=--max-old-space-size=512\./,
  );
  expect(run.failureOf("text (4001)")).toMatch(/Received length: 900[^]*> 248001 \| - n: 4000/);
});
