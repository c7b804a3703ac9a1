import { spawnSync } from "node:child_process";
import path from "node:path";
import { parseArgs } from "node:util";
import { HOSTS } from "./catalog.mjs";

const OLDEST_NODE = 20;

const USAGE = `Usage: npm run hosts -- [host...] [--node <binary>]... [--full] [--keep]

  host      One of ${HOSTS.map(({ name }) => name).join(", ")}. By default, all of them.
  --node    A Node binary to test on, besides the one that runs this script.
  --full    Runs the slow hosts' whole suites on every Node, rather than on one each.
  --keep    Leaves the installed hosts on disk.`;

export function readOptions(args) {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { node: { type: "string", multiple: true }, full: { type: "boolean" }, keep: { type: "boolean" } },
    });
    const nodes = new Map([process.execPath, ...(values.node ?? [])].map(findNode).map((node) => [node.file, node]));
    return {
      named: [...new Set(positionals)].map(findHost),
      nodes: [...nodes.values()].sort((a, b) => a.major - b.major),
      full: values.full,
      keep: values.keep,
    };
  } catch (error) {
    throw new Error(`${error.message}\n\n${USAGE}`, { cause: error });
  }
}

function findHost(name) {
  const host = HOSTS.find((each) => each.name === name);
  if (!host) throw new Error(`There is no host named "${name}".`);
  return host;
}

function findNode(binary) {
  // npm starts scripts at the package's root, and keeps the caller's folder in INIT_CWD.
  const command = binary === path.basename(binary) ? binary : path.resolve(process.env.INIT_CWD ?? ".", binary);
  const probe = ["-p", "`Node ${process.versions.node} at ${process.execPath}`"];
  const { error, stdout } = spawnSync(command, probe, { encoding: "utf8", timeout: 30_000 });
  if (error)
    throw new Error(`Cannot run "${binary}" (${error.code}). Give --node the path of a file such as bin/node.`);

  const [, version, file] = /^Node (\d+\.\S+) at (.+)$/m.exec(stdout) ?? [];
  if (!file) throw new Error(`"${binary}" is not Node. Give --node the path of a file such as bin/node.`);
  const major = parseInt(version);
  if (major < OLDEST_NODE) throw new Error(`"${binary}" is Node ${version}. Give --node ${OLDEST_NODE} or newer.`);
  return { file, version, major };
}
