import fs from "node:fs";
import path from "node:path";
import { NPM } from "./catalog.mjs";
import { ROOT, runCommand } from "./command.mjs";

/** Packs the library, and then each example that a host installs. Returns the paths of the tarballs. */
export async function packAll(hosts, node, scratch) {
  const library = await pack(ROOT, node, scratch);
  const names = [...new Set(hosts.flatMap(({ examples = [] }) => examples))];
  const examples = await Promise.all(
    names.map(async (name) => [name, await packExample(name, library, node, scratch)]),
  );
  return { library, examples: new Map(examples) };
}

async function pack(cwd, node, scratch) {
  const destination = fs.mkdtempSync(path.join(scratch, "packed-"));
  await runCommand(["npm", "pack", "--pack-destination", destination], { node, cwd });
  return path.join(destination, fs.readdirSync(destination)[0]);
}

/** Builds an example as its author would: outside this repository, with only what its package.json names. */
async function packExample(name, library, node, scratch) {
  const cwd = path.join(scratch, "examples", name);
  fs.cpSync(path.join(ROOT, "docs/examples", name), cwd, { recursive: true });
  await runCommand([...NPM, "--no-save", library], { node, cwd });
  return pack(cwd, node, scratch);
}

/** Installs a host into a new folder of `scratch`, and returns that folder. */
export async function install(host, node, tarballs, scratch) {
  const cwd = path.join(scratch, host.name);
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, "package.json"), '{ "private": true }');
  const library = host.bringsLibrary ? [] : [tarballs.library];
  const examples = (host.examples ?? []).map((name) => tarballs.examples.get(name));
  await runCommand([...(host.installer ?? NPM), ...host.packages, ...library, ...examples], { node, cwd });
  return cwd;
}
