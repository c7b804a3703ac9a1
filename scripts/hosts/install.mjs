import fs from "node:fs";
import path from "node:path";
import { NPM } from "./catalog.mjs";
import { ROOT, runCommand } from "./command.mjs";

const packedBy = (host) => host.packed ?? ["."];

/** Packs each folder that a host installs, once. The library comes first, since the others may build on it. */
export async function packAll(hosts, node, scratch) {
  const tarballs = new Map();
  for (const folder of new Set([".", ...hosts.flatMap(packedBy)])) {
    const destination = fs.mkdtempSync(path.join(scratch, "packed-"));
    await runCommand(["npm", "pack", "--pack-destination", destination], { node, cwd: path.join(ROOT, folder) });
    tarballs.set(folder, path.join(destination, fs.readdirSync(destination)[0]));
  }
  return tarballs;
}

/** Installs a host into a new folder of `scratch`, and returns that folder. */
export async function install(host, node, tarballs, scratch) {
  const cwd = path.join(scratch, host.name);
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, "package.json"), '{ "private": true }');
  const packed = packedBy(host).map((folder) => tarballs.get(folder));
  await runCommand([...(host.installer ?? NPM), ...host.packages, ...packed], { node, cwd });
  return cwd;
}
