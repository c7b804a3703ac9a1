import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { Project } from "../support/project";

/** A project whose configuration file calls `withBehaves` on `settings`. */
export function projectWithBehaves(files: Record<string, string>, settings: object = {}) {
  const config = JSON.stringify({ transform: {}, cacheDirectory: "../../cache", watchman: false, ...settings });
  return new Project({
    "package.json": "{}",
    "jest.config.js": `module.exports = require("jest-behaves/config").withBehaves(${config});`,
    ...files,
  });
}

/** Makes the project a repository in which nothing has changed. */
export function commit({ folder }: Project) {
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd: folder });
  git("-c", "init.defaultBranch=main", "init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message=All");
}

interface Report {
  testResults: { assertionResults: { title: string; status: string }[] }[];
}

/** Starts a watch process. `nextRun` gives the tests that ran in its next run, as `title: status`. */
export function startWatching({ folder }: Project, args: string[]) {
  const env = { PATH: process.env.PATH };
  const child = spawn(process.execPath, [...args, "--json", "--runInBand", "--no-watchman"], { cwd: folder, env });
  const exit = once(child, "exit");
  let [reports, messages, runsRead] = ["", "", 0];
  child.stdout.on("data", (data) => (reports += data));
  child.stderr.on("data", (data) => (messages += data));
  return {
    async nextRun() {
      const deadline = Date.now() + 30_000;
      let report: string | undefined;
      while (!(report = reports.match(/\{"num.*\n/g)?.[runsRead])) {
        if (Date.now() > deadline || child.exitCode !== null) throw new Error(`No run came:\n${messages}`);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      runsRead++;
      return (JSON.parse(report) as Report).testResults
        .flatMap(({ assertionResults }) => assertionResults)
        .flatMap(({ title, status }) => (status === "pending" ? [] : `${title}: ${status}`))
        .sort();
    },
    /** Gives the signal that ended the process. */
    async stop() {
      child.kill("SIGTERM");
      return (await exit)[1];
    },
  };
}
