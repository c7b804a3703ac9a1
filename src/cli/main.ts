#!/usr/bin/env node
import { wrapEachRun, findJest, planEachRun } from "../jest/process";
import { readArguments } from "./arguments";
import { RunController } from "./run-controller";
import { HELP, UsageError, say } from "./messages";

async function main(argv: string[]): Promise<void> {
  if (argv.includes("--help") || argv.includes("-h")) return void process.stdout.write(HELP);
  // An editor may start us outside the project and give --config. Then use the Jest that is installed beside us.
  const namesProject = argv.some((arg) => /^(-c|--config|--rootDir|--projects)(=|$)/.test(arg));
  const jest = findJest(process.cwd()) ?? (namesProject ? findJest(__dirname) : undefined);
  if (!jest) {
    throw new UsageError(`Jest is not installed in ${process.cwd()}. Install it with: npm install --save-dev jest`);
  }
  const args = readArguments(argv, jest.valuesOf);
  const controller = new RunController(args, jest.exports.getVersion());
  planEachRun(jest.exports, (searches, options) => controller.plan(searches, options).catch(exitWithError));
  await wrapEachRun(jest.exports, (run) => controller.run(run));
  await jest.run(controller.argumentsForJest);
}

/** Ends watch mode too, which would otherwise wait for a run that never ends. */
function exitWithError(error: unknown): never {
  if (error instanceof UsageError) say(error.message);
  else console.error(error);
  process.exit(1);
}

main(process.argv.slice(2)).catch(exitWithError);
