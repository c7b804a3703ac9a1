import fs from "node:fs";
import path from "node:path";
import { defineMatcher, doctest, specify, where } from "jest-behaves";
import { sortDependencies } from "./sort-dependencies";

const read = (folder: string, sample: string) =>
  fs.readFileSync(path.join(__dirname, folder, `${sample}.txt`), "utf8").replaceAll("\r\n", "\n");

// This replaces the ready-made matcher of the same name, in this file.
defineMatcher("toBeCorrectlySorted", () => {
  const sides = (sample: string) => ({
    expected: read("sorted", sample),
    actual: sortDependencies(read("unsorted", sample)),
  });
  return {
    match: (sample: string) => sides(sample).actual === sides(sample).expected,
    description: () => "be sorted as in its sample file",
    diff: sides,
  };
});

describe("sortDependencies", () => {
  specify("basic").toBeCorrectlySorted();
  specify("comments").toBeCorrectlySorted();
  specify("sections").toBeCorrectlySorted();

  // The same with golden files, which needs no line for a new sample.
  where.folder("unsorted").it("gives the approved list", ({ name, text }) => {
    expect(sortDependencies(text().replaceAll("\r\n", "\n"))).toMatchGoldenFile(`sorted/${name}.txt`);
  });
});

doctest("./sort-dependencies.ts");
