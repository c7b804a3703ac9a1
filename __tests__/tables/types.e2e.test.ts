import fs from "node:fs";
import path from "node:path";
import { Project } from "../support/project";

it("types rows by column, and refuses what does not fit", () => {
  const source = fs.readFileSync(path.join(__dirname, "fixtures/types.txt"), "utf8");
  expect(new Project({ "a.ts": source }).typeErrors()).toBe("");
});
