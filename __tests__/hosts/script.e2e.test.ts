import path from "node:path";
import { pathToFileURL } from "node:url";
import { Project } from "../support/project";

const scripts = path.join(__dirname, "../../scripts");
const project = new Project();

it.each([
  [["vue"], 'There is no host named "vue".'],
  [["--node", "missing/node"], 'Cannot run "missing/node" (ENOENT). Give --node the path of a file such as bin/node.'],
  [["--node", "true"], '"true" is not Node. Give --node the path of a file such as bin/node.'],
])("rejects %j before it installs anything", (args, message) => {
  const { status, stderr } = project.exec([path.join(scripts, "hosts.mjs"), ...args]);
  expect(stderr).toContain(`${message}\n\nUsage: npm run hosts`);
  expect(status).toBe(2);
});

describe("the plan", () => {
  function plan(majors: number[], names: string[] = [], full = false) {
    const moduleUrl = (name: string) => JSON.stringify(pathToFileURL(path.join(scripts, "hosts", name)));
    const source = `
      import { HOSTS } from ${moduleUrl("catalog.mjs")};
      import { planRuns } from ${moduleUrl("plan.mjs")};
      const named = HOSTS.filter(({ name }) => ${JSON.stringify(names)}.includes(name));
      const { runs, skipped } = planRuns({ named, nodes: [${majors}].map((major) => ({ major })), full: ${full} });
      for (const { host, node, isWhole } of runs) console.log(host.name, node.major, isWhole ? "whole" : "essentials");
      for (const line of skipped) console.log(line);`;
    const { stdout, stderr } = project.exec(["--input-type=module", "--eval", source]);
    return (stdout + stderr).trim().split("\n");
  }

  it("gives each slow host a Node of its own for the whole suite", () => {
    const runs = plan([20, 22, 24], ["29.7", "30.0", "newest-pnpm"]);
    expect(runs).toHaveLength(9);
    expect(runs.filter((run) => run.endsWith("whole"))).toEqual([
      "29.7 20 whole",
      "30.0 22 whole",
      "newest-pnpm 24 whole",
    ]);
  });

  it("runs the whole suite on every Node with --full", () => {
    expect(plan([20, 24], ["29.7"], true)).toEqual(["29.7 20 whole", "29.7 24 whole"]);
  });

  it("runs a host only on the Nodes that it supports", () => {
    expect(plan([20, 22, 24], ["angular"])).toEqual(["angular 22 whole", "angular 24 whole"]);
  });

  it("reports a host that no Node suits, as an error if it was asked for", () => {
    const reason = "angular needs Node 22 or newer. Give one with --node.";
    expect(plan([20])).toContain(`SKIP ${reason}`);
    expect(plan([20], ["angular"])).toContain(`Error: ${reason}`);
  });
});
