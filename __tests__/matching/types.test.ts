import fs from "node:fs";
import path from "node:path";
import { Project } from "../support/project";

it.each([
  ["@types/jest", "", ["jest", "node"]],
  ["@jest/globals", 'import { expect } from "@jest/globals"; ', ["node"]],
])("infers the matchers' types, and refuses misuse, under %s", (_, header, types) => {
  const files = ["matchers.ts", "uses.ts"].map((name) => [
    name,
    header + fs.readFileSync(path.join(__dirname, "fixtures", name), "utf8"),
  ]);
  expect(new Project(Object.fromEntries(files)).typeErrors(types)).toBe("");
});
