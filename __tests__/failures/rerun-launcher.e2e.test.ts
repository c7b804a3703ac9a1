import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Project, resolveInHost } from "../support/project";

const FAILING = `where([{ n: 1 }]).it("row :n", ({ n }) => expect(n).toBe(2));`;
const commandsIn = (text: string) => text.match(/(?<=^\s*(Rerun|By line): ).*/gm);

describe("under --config", () => {
  const config = { rootDir: "..", transform: {}, testRegex: "spec", setupFiles: ["jest-behaves/setup"] };
  const project = new Project({ "my e2e/jest.json": JSON.stringify(config), "a-spec.js": FAILING });
  const inWorkers = ["--maxWorkers=2", "--workerIdleMemoryLimit=1GB"];

  where({
    "one process": { program: "run", flags: ["--config", "my e2e/jest.json"] },
    workers: { program: "run", flags: ["-c", "my e2e/jest.json", ...inWorkers] },
    "the command's workers": { program: "behaves", flags: ["--config=my e2e/jest.json", ...inWorkers] },
  } as const).it("both commands repeat it", ({ program, flags }) => {
    expect(commandsIn(project[program]([...flags]).failureOf("row 1"))).toEqual([
      "npx jest --config 'my e2e/jest.json' a-spec.js -t '^row 1$'",
      "npx jest-behaves --config 'my e2e/jest.json' a-spec.js:1",
    ]);
  });

  it("the rerun line works as pasted, also if the configuration is JSON", () => {
    const json = JSON.stringify({ ...config, rootDir: "." }, null, 2);
    expect(project.rerun(project.run(["--config", json]).failureOf("row 1")).failed).toEqual(["row 1"]);
  });
});

describe("the commands start with yarn", () => {
  const expected = ["yarn jest a.test.js -t '^row 1$'", "yarn jest-behaves a.test.js:1"];

  it("under Plug'n'Play", () => {
    const setup = `module.exports = () => { process.versions.pnp = "3"; };`;
    const project = new Project({ "a.test.js": FAILING, "setup.js": setup }, { globalSetup: "./setup.js" });
    expect(commandsIn(project.run().failureOf("row 1"))).toEqual(expected);
  });

  it("where no folder above has node_modules", () => {
    const folder = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), "bare-"));
    try {
      const jest = { transform: {}, setupFiles: [resolveInHost("jest-behaves/setup")] };
      fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ jest }));
      fs.writeFileSync(path.join(folder, "a.test.js"), FAILING);
      const start = `process.chdir(process.argv[1]); require(process.argv[2]).run(["--no-watchman"]);`;
      expect(commandsIn(new Project().exec(["-e", start, folder, resolveInHost("jest")]).stderr)).toEqual(expected);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
