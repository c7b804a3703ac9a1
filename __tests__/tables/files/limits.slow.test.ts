import { errorFrom } from "./reading";

where([
  { name: "a.csv", content: lazy(() => `a\n${"1\n".repeat(1_000_001)}`) },
  { name: "a.yaml", content: lazy(() => "- a: 1\n".repeat(1_000_001)) },
  { name: "a.json", content: lazy(() => `[${"{},".repeat(1_000_000)}{}]`) },
  { name: "a.jsonl", content: lazy(() => "{}\n".repeat(1_000_001)) },
]).it("refuses too many rows in :name", ({ name, content }) => {
  expect(errorFrom(name, content)).toContain(`The table in ${name} would have 1,000,001 rows`);
});

it("refuses too many rows under `rows` in YAML before it parses them", () => {
  const content = `tests:\n${"  - a: 1\n".repeat(1_000_001)}  - [`;
  expect(errorFrom("a.yaml", content, { rows: "tests" })).toMatch(/^The table in a\.yaml would have 1,000,00\d rows/);
});
