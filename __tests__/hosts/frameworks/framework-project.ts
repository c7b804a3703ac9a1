import fs from "node:fs";
import path from "node:path";
import { framedLines } from "../../support/messages";
import { host, Project, resolveInHost } from "../../support/project";
import type { Run } from "../../support/report";

/** A copy of the project in the folder `name`. Given `recipes`, it also holds that folder of docs/examples. */
export function frameworkProject(name: string, recipes?: string) {
  // Jest refuses a project that is configured both in its package.json and in a file.
  const project = new Project({ "package.json": '{ "private": true }' });
  fs.cpSync(path.join(__dirname, name), project.folder, { recursive: true });
  if (recipes) {
    fs.cpSync(path.join(__dirname, "../../../docs/examples", recipes), project.path("recipes"), { recursive: true });
  }
  return project;
}

export const FLAGS = ["--runInBand", `--cacheDirectory=${path.join(host, "cache")}`];

/** The source lines that a file's failures point at, without their numbers. */
export const blamedCode = (run: Run, file: string) =>
  framedLines(run.file(file).printed).map((line) => line.replace(/^\d+ \| /, ""));

export const libraryFrames = (run: Run) =>
  run.tests.flatMap(({ failure }) => failure.match(/.*jest-behaves.build.*/g) ?? []);

export const containing = (text: string) => expect.stringContaining(text);

/** What `jest --showConfig` gives with and without `withBehaves`, less the two entries that it is meant to add. */
export function shownConfigs(project: Project) {
  const source = project.read("jest.config.mjs");
  project.write({
    "plain.config.mjs": source.replace(/import \{ withBehaves .*/, "const withBehaves = (same) => same;"),
  });
  const [extended, plain] = ["jest.config.mjs", "plain.config.mjs"].map((file) => {
    const { stdout } = project.exec([resolveInHost("jest/bin/jest"), "--showConfig", `--config=${file}`]);
    const [config] = JSON.parse(stdout).configs;
    return {
      ...config,
      // A digest of the configuration's path.
      id: undefined,
      haste: { ...config.haste, hasteMapModulePath: undefined },
      setupFilesAfterEnv: config.setupFilesAfterEnv.filter((entry: string) => !entry.includes("jest-behaves")),
    };
  });
  return { extended, plain };
}
