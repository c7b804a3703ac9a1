import { Project, TYPESCRIPT } from "../../support/project";

it("gives each row's own line, wherever it is written, and notices a missing await", () => {
  const source = `
    type Unary = (n: number) => number;
    const same: Unary = (n) => n;
    const table = where([
      { input: [1], output: 0 },
    ]);
    it("list", () => expect(same).toFollowSpec([
      { input: [1], output: 1 },
      { input: [1], output: 0 },
    ]));
    it("table", () => expect(same).toFollowSpec(table));
    it("file", () => expect(same).toFollowSpec(where.file("spec.yaml")));
    specify(same).toFollowSpec([
      { input: [1], output: 0 },
    ]);
    it("forgets", () => { expect(async () => 1).toFollowSpec([{ input: [], output: 1 }]); });`;
  const yaml = "right: { input: [1], output: 1 }\nwrong: { input: [1], throws: RangeError }\n";
  const { tests } = new Project({ "a.test.ts": source, "spec.yaml": yaml }, TYPESCRIPT).run();
  expect(tests.map(({ failure }) => /Row \d.*|An `await` is missing/.exec(failure)?.[0])).toEqual([
    "Row 2 (a.test.ts:8)",
    "Row 1 (a.test.ts:4)",
    "Row 2 (spec.yaml:2) wrong",
    "Row 1 (a.test.ts:13)",
    "An `await` is missing",
  ]);
});
