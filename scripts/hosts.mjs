// Installs the packed package beside each supported Jest, outside this folder so that nothing can
// fall back on our own dependencies, and runs __tests__/hosts there. Arguments pick hosts by name.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const jestAt = (version) =>
  ["jest", "babel-jest", "jest-environment-jsdom", "@jest/globals"].map((name) => `${name}@${version}`);
const TOOLS = [
  "ts-jest",
  "@swc/core",
  "@swc/jest",
  "@babel/core@7",
  "@babel/preset-typescript@7",
  "@babel/plugin-transform-modules-commonjs@7",
  "jest-extended",
  "@types/node@20",
];
const NPM = ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"];
const PNPM = ["npx", "--yes", "pnpm@10", "add"];

const HOSTS = {
  29.7: { install: NPM, packages: [...jestAt("29.7.0"), "@types/jest@29", "typescript@5.5"] },
  "30.0": { install: NPM, packages: [...jestAt("30.0.0"), "@types/jest@30", "typescript@5"] },
  "newest-pnpm": { install: PNPM, packages: [...jestAt("30"), "@types/jest@30", "typescript@6"] },
};

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "behaves-hosts-"));
const run = ([command, ...args], options) =>
  execFileSync(command, args, { stdio: ["ignore", "pipe", "inherit"], ...options });

function install(name, command) {
  const cwd = path.join(scratch, name);
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, "package.json"), '{ "private": true }');
  run(command, { cwd });
  return cwd;
}

function checkHost(name, tarball) {
  const { install: command, packages } = HOSTS[name];
  const env = { ...process.env, TEST_HOST: install(name, [...command, ...packages, ...TOOLS, tarball]) };
  run([path.join(env.TEST_HOST, "node_modules/.bin/jest-behaves"), "--version"], { cwd: env.TEST_HOST });
  run(["npx", "jest", "--config", "__tests__/hosts/jest.config.mjs"], { env });
}

function checkGitInstall() {
  const cwd = install("git", [...NPM, "--omit=peer", `git+${pathToFileURL(process.cwd())}`]);
  run([process.execPath, "-e", "require('jest-behaves/shared').anIterable.name"], { cwd });
}

try {
  const tarball = path.join(
    scratch,
    String(run(["npm", "pack", "--silent", "--pack-destination", scratch]))
      .trim()
      .split("\n")
      .at(-1),
  );
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : [...Object.keys(HOSTS), "git"]) {
    console.log(`\nHost: ${name}`);
    if (name === "git") checkGitInstall();
    else checkHost(name, tarball);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
