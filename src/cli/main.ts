#!/usr/bin/env node
import { conductEachRun, findJest, planEachRun } from "../jest/process";
import { readArguments } from "./arguments";
import { Conductor } from "./conductor";
import { HELP, Refusal, say } from "./messages";

async function main(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return void process.stdout.write(HELP);
  // From outside a project, as when an editor gives --config, it is the Jest that is installed beside us.
  const namesProject = args.some((arg) => /^(-c|--config|--rootDir|--projects)(=|$)/.test(arg));
  const jest = findJest(process.cwd()) ?? (namesProject ? findJest(__dirname) : undefined);
  if (!jest) {
    throw new Refusal(`Jest is not installed in ${process.cwd()}. Install it with: npm install --save-dev jest`);
  }
  const asked = readArguments(args, jest.valuesOf);
  const conductor = new Conductor(asked, jest.exports.getVersion());
  planEachRun(jest.exports, (searches, settings) => conductor.plan(searches, settings).catch(giveUp));
  await conductEachRun(jest.exports, (run) => conductor.conduct(run));
  await jest.run(conductor.argumentsForJest);
}

/** Ends watch mode too, which would otherwise wait for a run that never ends. */
function giveUp(error: unknown): never {
  if (error instanceof Refusal) say(error.message);
  else console.error(error);
  process.exit(1);
}

main(process.argv.slice(2)).catch(giveUp);
