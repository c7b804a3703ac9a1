// Decides which tests run on which host and Node. Every host runs on every Node that it supports.
// The slow hosts share one suite, so they take a Node each for it and run their essentials on the
// others. With as many slow hosts as Nodes, that suite still meets every host and every Node.
import fs from "node:fs";
import path from "node:path";
import { HOSTS } from "./catalog.mjs";
import { ROOT } from "./command.mjs";

export function planRuns({ named, nodes, full }) {
  const hosts = named.length > 0 ? named : HOSTS;
  const slowHosts = hosts.filter(({ essentials }) => essentials);
  const [runs, skipped] = [[], []];

  for (const host of hosts) {
    checkTestsExist(host);
    const supported = nodes.filter(({ major }) => major >= (host.minimumNode ?? 0));
    if (supported.length === 0) {
      const reason = `${host.name} needs Node ${host.minimumNode} or newer. Give one with --node.`;
      if (named.length > 0) throw new Error(reason);
      skipped.push(`SKIP ${reason}`);
    }
    const mainNode = supported[slowHosts.indexOf(host) % supported.length];
    for (const node of supported) {
      const isWhole = full || !host.essentials || node === mainNode;
      runs.push({ host, node, isWhole, tests: isWhole ? host.tests : host.essentials });
    }
  }
  return { runs, skipped };
}

/** Jest would pass over a path that matches nothing, as long as another one matches. */
function checkTestsExist({ name, tests, essentials = [] }) {
  const missing = [...tests, ...essentials].find((test) => !fs.existsSync(path.join(ROOT, test)));
  if (missing) throw new Error(`${name} runs ${missing}, which does not exist. Correct scripts/hosts/catalog.mjs.`);
}
