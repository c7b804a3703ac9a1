import fs from "node:fs";
import path from "node:path";
import { Project } from "../support/project";

it("gives the options of toBeCorrectlySorted the type of the items, with either of Jest's sets of types", () => {
  const source = fs.readFileSync(path.join(__dirname, "fixtures/sort-types.txt"), "utf8");
  const project = new Project({
    "global.ts": source,
    "imported.ts": `import { expect } from "@jest/globals"; ${source}`,
  });
  expect(project.typeErrors()).toBe("");
});
