// Tests the packed package in the projects that people install it into. Each host is installed
// outside this folder, so that nothing can fall back on our own dependencies.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readOptions } from "./hosts/options.mjs";
import { planRuns } from "./hosts/plan.mjs";
import { runPlan } from "./hosts/run.mjs";

let options, plan;
try {
  options = readOptions(process.argv.slice(2));
  plan = planRuns(options);
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "behaves-hosts-"));
try {
  const results = await runPlan(plan.runs, scratch);
  console.log(["", ...results.map(({ summary }) => summary), ...plan.skipped].join("\n"));
  if (results.some(({ passed }) => !passed)) process.exitCode = 1;
} finally {
  if (options.keep) console.log(`\nThe hosts are kept in ${scratch}. Set TEST_HOST to one of them to test it again.`);
  else fs.rmSync(scratch, { recursive: true, force: true });
}
