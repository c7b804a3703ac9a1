import fs from "node:fs";
import path from "node:path";
import { framedLines } from "../../support/messages";
import { commandInHost, Project, TYPESCRIPT } from "../../support/project";

/** A file of the example, as the author of an adapter would write it: with the contract from its package. */
const usingThePackage = (name: string) =>
  fs
    .readFileSync(path.join(__dirname, "../../../docs/examples/storage-contract", name), "utf8")
    .replace('"./contract"', '"storage-contract"');

const project = new Project(
  {
    "adapters.ts": usingThePackage("adapters.ts"),
    "adapters.test.ts": usingThePackage("adapters.test.ts"),
    "broken.test.ts": `
      import { itBehavesLike } from "jest-behaves";
      import { aStore } from "storage-contract";

      itBehavesLike(aStore, () => Object.assign(new Map<string, number>(), { delete() {} }), 7);`,
  },
  // An adapter's author needs no set-up of ours.
  { ...TYPESCRIPT, setupFiles: [] },
);

it("holds for three stores, and the command lists their exceptions", () => {
  const { status, stderr } = project.exec([commandInHost(), "adapters.test.ts"]);
  expect(stderr).toMatch(/Tests: +1 skipped, 14 passed, 15 total/);
  expect(stderr.slice(stderr.indexOf("Skipped:")).split("\n")).toEqual([
    "Skipped:",
    "  the store has no clock (1 test, ../../node_modules/storage-contract/contract.ts:29)",
    "",
    "Failing as expected:",
    "  a full cache drops its oldest key (1 test, adapters.test.ts:16)",
    "",
  ]);
  expect(status).toBe(0);
});

it("shows the user's inclusion in a failure inside the package", () => {
  const run = project.run(["broken.test.ts"]);
  expect(run.failed).toEqual(["behaves like a store (7) > forgets a deleted value"]);
  const { printed } = run.file("broken.test.ts");
  expect(printed).toContain("Received: 7");
  expect(printed).toContain('Shared group "a store" included at broken.test.ts:4');
  expect(framedLines(printed)).toEqual([expect.stringMatching(/^4 \| itBehavesLike/)]);
  expect(printed).toContain("node_modules/storage-contract/contract.ts:24");
  expect(project.rerun(printed)).toMatchObject({ failed: run.failed, passed: [] });
});

it("compiles, but not with a sample of the wrong type", () => {
  project.write({
    "wrong.ts": `
      import { itBehavesLike } from "jest-behaves";
      import { aStore } from "storage-contract";

      itBehavesLike(aStore, () => new Map<string, number>(), "seven");`,
  });
  expect(project.typeErrors().match(/^\S+: error/gm)).toEqual([expect.stringMatching(/^wrong\.ts\(4,/)]);
});
