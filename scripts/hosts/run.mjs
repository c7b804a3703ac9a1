// Installs mostly wait for the registry, so they go on, one after another, while tests run.
import os from "node:os";
import path from "node:path";
import { ROOT, runCommand } from "./command.mjs";
import { install, packAll } from "./install.mjs";

const JEST = [path.join(ROOT, "node_modules/jest/bin/jest.js"), "--config", "__tests__/hosts/jest.config.mjs"];

/** Carries out every run, whether or not others fail, and returns their results in order. */
export async function runPlan(runs, scratch) {
  const folders = await startInstalls(runs, scratch);
  // Many runs are one test file, which keeps one core busy. So two go at a time, and share the cores.
  const lanes = Math.min(2, runs.length, os.availableParallelism());
  const workers = Math.floor(os.availableParallelism() / lanes);
  const waiting = runs.entries();
  const results = [];
  const lane = async () => {
    for (const [index, run] of waiting) results[index] = await test(run, folders.get(run.host), workers);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return results;
}

/** Gives each host a promise of its folder. */
async function startInstalls(runs, scratch) {
  const hosts = runs.map(({ host }) => host);
  const tarballs = await packAll(hosts, runs[0].node, scratch);
  const folders = new Map();
  let previous = Promise.resolve();
  // A host's first run has its oldest Node. npm prefers the versions that support the Node that it runs on.
  for (const { host, node } of runs) {
    if (folders.has(host)) continue;
    const folder = previous.then(() => install(host, node, tarballs, scratch));
    folders.set(host, folder);
    // A failed install is reported by the runs that wait for it.
    previous = folder.catch(() => {});
  }
  return folders;
}

async function test({ host, node, tests, isWhole }, folder, workers) {
  const title = `${host.name} on Node ${node.version}${isWhole ? "" : ", essentials"}`;
  try {
    const env = { TEST_HOST: await folder };
    const start = performance.now();
    const output = await runCommand([node.file, ...JEST, `--maxWorkers=${workers}`, ...tests], { node, env });
    console.log(`\nHost: ${title}\n${output}`);
    return { passed: true, summary: `PASS ${title} (${Math.round((performance.now() - start) / 1000)} s)` };
  } catch (error) {
    console.log(`\nHost: ${title}\n${error.message}`);
    return { passed: false, summary: `FAIL ${title}` };
  }
}
