import fc from "fast-check";
import { where } from "jest-behaves";

const seeded = { seed: 2026, numRuns: 300 };
const columnsOf = (sizes: number[]) =>
  Object.fromEntries(sizes.map((length, column) => [`c${column}`, Array.from({ length }, (_, n) => n)]));

describe("where.pairwise", () => {
  it("covers every pair, in no more rows than the product has", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 8 }), (sizes) => {
        const rows = where.pairwise(columnsOf(sizes)).rows.map((row) => Object.values(row));
        const pairsSeen = (a: number, b: number) => new Set(rows.map((row) => `${row[a]} ${row[b]}`)).size;
        const seen = sizes.map((_, a) => sizes.map((_, b) => pairsSeen(a, b)));
        expect(seen).toEqual(sizes.map((one, a) => sizes.map((other, b) => (a === b ? one : one * other))));
        expect(new Set(rows.map(String)).size).toBe(rows.length);
      }),
      seeded,
    );
  });

  where(
    ["sizes", "most"],
    [
      [[3, 3, 3, 3], 10],
      [Array<number>(13).fill(3), 22],
      [Array<number>(20).fill(2), 12],
      [[40, 40, 40], 1600],
    ],
  ).it("needs at most :most rows for :sizes", ({ sizes, most }) => {
    expect(where.pairwise(columnsOf(sizes)).rows.length).toBeLessThanOrEqual(most);
  });

  it("gives the rows that users' snapshots are keyed by", () => {
    const { rows } = where.pairwise(columnsOf([2, 3, 2, 4, 3]));
    expect(rows.map((row) => Object.values(row).join("")).join(" ")).toBe(
      "00000 11101 02102 00011 11012 12110 10122 01020 12021 10030 01131 12032",
    );
  });
});
