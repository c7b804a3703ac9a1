// Jest 29 is where a leak is likeliest, since the library follows async contexts of its own there.
// To measure it, set TEST_HOST to a folder whose node_modules has that Jest and this package.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const FILES = 40;

const host = path.resolve(process.env.TEST_HOST ?? path.join(import.meta.dirname, "../.scratch/local"));
const requireInHost = createRequire(path.join(host, "index.js"));

// A file that stays in memory keeps its 4 MB of rows.
const TEST = `
  const rows = new Array(500_000).fill(0.5);
  describe("a store", () => {
    const db = given.perDescribe("db", async () => rows, { teardown() {} });
    it.concurrent.each([1, 2])("reads %d", async (n) => expect(db()[n]).toBe(0.5));
    it("has rows", () => expect(db()).toHaveLength(500_000));
  });`;

const REPORTER = `module.exports = class { onTestResult(_, { memoryUsage }) { console.log(memoryUsage / 2 ** 20); } };`;

export default function* memory() {
  fs.mkdirSync(path.join(host, "projects"), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(host, "projects", "memory"));
  const jest = { transform: {}, setupFiles: ["jest-behaves/setup"], reporters: ["./reporter.js"] };
  fs.writeFileSync(path.join(cwd, "package.json"), JSON.stringify({ jest }));
  fs.writeFileSync(path.join(cwd, "reporter.js"), REPORTER);
  for (let n = 0; n < FILES; n++) fs.writeFileSync(path.join(cwd, `${n}.test.js`), TEST);
  const args = ["--expose-gc", requireInHost.resolve("jest/bin/jest"), "--runInBand", "--logHeapUsage"];
  const heaps = execFileSync(process.execPath, args, { cwd, encoding: "utf8" }).trim().split("\n").map(Number);
  // V8 itself holds on to a file now and then, for a few collections.
  const [peer, ours] = [heaps.slice(0, 5), heaps.slice(-10)].map((some) => Math.min(...some));
  const { version } = requireInHost("jest/package.json");
  const work = `The heap after ${FILES} files with \`given.perDescribe\` and concurrent tests, against the first, on Jest ${version}`;
  yield { work, ours, peer, unit: "MiB", atMost: 1.25 };
}
