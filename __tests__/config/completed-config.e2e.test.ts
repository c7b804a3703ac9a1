import { Project, resolveInHost } from "../support/project";
import { projectWithBehaves } from "./watching";

const JEST = resolveInHost("jest/bin/jest");

interface Shown {
  globalConfig: { projects: unknown[] };
  configs: { haste: { hasteMapModulePath?: string }; setupFilesAfterEnv: string[] }[];
}

where({
  "Jest's defaults": { config: {} },
  "the user's own haste": { config: { haste: { platforms: ["mine"] }, preset: "./haste.js" } },
  "a preset's haste": { config: { preset: "<rootDir>/folder" } },
  "a preset on the command line": { config: {}, flags: ["--preset=./haste.js"] },
  "a preset's projects": { config: { preset: "universal" } },
}).it("adds the setup entry and the file map to each project, and changes nothing else", ({ config, flags = [] }) => {
  const project = new Project({
    "package.json": "{}",
    "haste.js": `module.exports = { haste: { defaultPlatform: "web" }, setupFilesAfterEnv: ["./haste.js"] };`,
    // Jest 29 takes the first, and Jest 30 the second.
    "folder/jest-preset.js": `module.exports = require("../haste");`,
    "folder/package.json": '{ "main": "jest-preset.js" }',
    "node_modules/universal/jest-preset.json": JSON.stringify({ projects: [{}, { preset: "./haste.js" }] }),
  });
  const shown = (wrapper: string) => {
    project.write({ "jest.config.js": `module.exports = ${wrapper}(${JSON.stringify(config)});` });
    return JSON.parse(project.exec([JEST, "--showConfig", "--seed=1", ...flags]).stdout) as Shown;
  };
  const expected = shown("");
  for (const { haste, setupFilesAfterEnv } of expected.configs) {
    haste.hasteMapModulePath = expect.stringMatching(/file-map\.js$/);
    setupFilesAfterEnv.push(expect.stringMatching(/build.setup\.js$/));
  }
  // A project is listed there as it was written, and in `configs` as Jest has completed it.
  expected.globalConfig.projects = expected.globalConfig.projects.map(() => expect.anything());
  expect(shown(`require("jest-behaves/config").withBehaves`)).toEqual(expected);
});

describe("a tool that creates Jest's context itself", () => {
  const project = projectWithBehaves({ "a.test.js": `where.file("cases.yaml");`, "b.test.js": "" });
  const runTool = (body: string) => {
    const source = `
      (async () => {
        const { projectConfig: config } = await require("jest-config").readConfig({}, process.cwd());
        const { default: Runtime } = require("jest-runtime");
        const options = { maxWorkers: 1, watchman: false };
        ${body}
      })();`;
    const { stdout, stderr } = project.exec(["-e", source]);
    return stdout + stderr;
  };

  it("may load the search after that", () => {
    const output = runTool(`
      const context = await Runtime.createContext(config, options);
      const search = new (require("jest").SearchSource)(context);
      const { tests } = await search.findRelatedTests(new Set([config.rootDir + "/cases.yaml"]), false);
      console.log(tests.map((test) => test.path).join());`);
    expect(output).toBe(`${project.path("a.test.js")}\n`);
  });

  it("may call any method of the file map, before it is built too", () => {
    const output = runTool(`
      const map = await Runtime.createHasteMap(config, options);
      const cacheFile = map.getCacheFilePath();
      await map.end();
      const { hasteFS } = await map.build();
      console.log(typeof cacheFile, typeof map.readModuleMap().getModule, hasteFS.exists(config.rootDir + "/b.test.js"));`);
    expect(output).toBe("string function true\n");
  });
});

it("refuses a Jest that is too old", () => {
  const project = projectWithBehaves({
    "node_modules/jest/package.json": '{ "version": "28.1.3" }',
    "node_modules/jest/bin/jest.js": `require("../../../jest.config.js");`,
  });
  expect(project.exec(["node_modules/jest/bin/jest.js"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("jest-behaves needs Jest 29.7 or later, but this is Jest 28.1.3.\n"),
  });
});
