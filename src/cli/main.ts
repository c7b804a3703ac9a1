#!/usr/bin/env node
import { planEachRun, ProjectJest, tooOldJestMessage, wrapEachRun } from "../jest/process";
import { OWN_OPTIONS, readArguments } from "./arguments";
import { HELP, say, UsageError } from "./messages";
import { RunController } from "./run-controller";

async function main(argv: string[]): Promise<void> {
  const options = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  if (options.includes("--help") || options.includes("-h")) return void process.stdout.write(HELP);
  const jest = findJest(options);
  // As Jest's own command does.
  process.env.NODE_ENV ??= "test";
  const controller = new RunController(readArguments(argv, jest.addOptions(OWN_OPTIONS)), jest.version);
  planEachRun(jest.exports, {
    plan: (searches, runOptions) => controller.plan(searches, runOptions).catch(exitWithError),
    beforeRun: (files) => controller.beforeRun(files),
  });
  await wrapEachRun(jest.exports, (run) => controller.run(run));
  await jest.run(controller.argumentsForJest);
}

function findJest(options: readonly string[]): ProjectJest {
  // An editor may start us outside the project and give --config. Then use the Jest that is installed beside us.
  const namesProject = options.some((arg) => /^(-c|--config|--rootDir|--root-dir|--projects)(=|$)/.test(arg));
  const jest = ProjectJest.find(process.cwd()) ?? (namesProject ? ProjectJest.find(__dirname) : undefined);
  if (!jest) {
    throw new UsageError(`Jest is not installed in ${process.cwd()}. Install it with: npm install --save-dev jest`);
  }
  const tooOld = tooOldJestMessage(jest.version);
  if (tooOld) throw new UsageError(tooOld);
  return jest;
}

/** Ends watch mode too, which would otherwise wait for a run that never ends. */
function exitWithError(error: unknown): never {
  if (error instanceof UsageError) say(error.message);
  else console.error(error);
  process.exit(1);
}

main(process.argv.slice(2)).catch(exitWithError);
