import os from "node:os";
import path from "node:path";
import { collectReasons } from "../around/reason-log";
import type { FileOutcome, ProjectConfig, ProjectSearch, Run, RunOptions, TestFile } from "../jest/process";
import type { Arguments } from "./arguments";
import { unusedParts, whyChoiceWasIgnored, whyNothingIsChosen, type RunResult } from "./choice-problems";
import { sendChoice } from "./choosing/channel";
import { LastRun } from "./failed/last-run";
import { RunRecorder } from "./failed/recorder";
import { say, UsageError } from "./messages";
import { withRunFolder } from "./run-folder";
import { testFilesForLines, type LineTarget } from "./test-files";

/**
 * Makes Jest run what the arguments choose. Each run calls `plan`, `beforeRun` and `run`, in that order.
 * There is one run for each call of the command, or many in watch mode.
 */
export class RunController {
  private targets: LineTarget[] = [];
  private wholeFiles: string[] = [];
  /** Set under `--failed`. */
  private lastRun: LastRun | undefined;
  /** Set for any other run that runs tests. */
  private recorder: RunRecorder | undefined;

  constructor(
    private readonly args: Arguments,
    private readonly jestVersion: string,
  ) {}

  /** Jest fails a run that has no test file, but `--failed` or a shard of a choice may rightly leave none. */
  get argumentsForJest(): string[] {
    const { failed, forJest, parsed } = this.args;
    const mayHaveNoFile = failed || (this.hasChoice && parsed.shard !== undefined);
    return mayHaveNoFile && !parsed.passWithNoTests ? ["--passWithNoTests=true", ...forJest] : forJest;
  }

  /** The test files to run, for each project. */
  async plan(searches: ProjectSearch[], options: RunOptions): Promise<(readonly string[])[]> {
    const { lines, tags, failed } = this.args;
    const projects = searches.map(({ config }) => config);
    if (failed) this.lastRun ??= new LastRun(searches);
    else if (!options.onlyListsTests) this.recorder = new RunRecorder(projects, options.isShard);

    this.targets = await testFilesForLines(lines, searches);
    const plan = lines.length > 0 || failed ? this.narrow(searches, options) : searches.map(({ found }) => found);
    if (plan.flat().length > 0 || options.isWatching || lines.length + tags.length === 0) return plan;
    if (!this.mustChoose(options) || (failed && lines.length === 0)) return plan;
    // Jest would stop here, with no word of the choice.
    const problems = whyNothingIsChosen(this.args, this.targets, { outcomes: [], reports: [] });
    if (lines.length > 0) throw new UsageError(problems.join("\n"));
    problems.forEach(say);
    return plan;
  }

  beforeRun(files: readonly TestFile[]): void {
    this.recorder?.start(files);
  }

  /** Runs the planned files. False if the run must fail, whatever its tests did. */
  run({ options, files: planned, start }: Run): Promise<boolean> {
    const files = planned.filter(({ context, path: file }) => this.isStillWanted(context.config, file));
    this.recorder?.start(files);
    return withRunFolder(files[0]?.context.config.cacheDirectory ?? os.tmpdir(), async (folder) => {
      const { lines, tags } = this.args;
      const choice = { lines, tags, failed: this.lastRun?.failed, wholeFiles: this.wholeFiles };
      const channel = this.hasChoice ? sendChoice(choice, folder) : undefined;
      const summarizeReasons = collectReasons(folder);
      const outcomes: FileOutcome[] = [];
      let result: RunResult = { outcomes, reports: [] };
      await start(files, {
        setupFile: channel && path.join(__dirname, "choose.js"),
        onFileEnd: (outcome) => {
          outcomes.push(outcome);
          this.recorder?.add(outcome);
        },
        onEnd: () => {
          result = { outcomes, reports: channel?.reports() ?? [] };
          if (!options.onlyListsTests) this.record(result, outcomes.length < files.length);
        },
        reportsCoverage: () => !this.lastRun || outcomes.some(hasRun),
      });
      if (options.onlyListsTests) return true;
      const isSound = !this.hasChoice || outcomes.length < files.length || this.checkChoice(result, options);
      const reasons = summarizeReasons(outcomes.map(({ file }) => file));
      if (reasons) process.stderr.write(`\n${reasons}\n`);
      return isSound;
    });
  }

  private get hasChoice(): boolean {
    const { lines, tags, failed } = this.args;
    return lines.length + tags.length > 0 || failed;
  }

  /** Keeps to the files that the lines and `--failed` concern. */
  private narrow(searches: ProjectSearch[], options: RunOptions): string[][] {
    const hasLines = this.targets.length > 0;
    const addsToLines = hasLines && options.namesFiles;
    this.wholeFiles = addsToLines ? searches.flatMap(({ found }) => found) : [];
    const wanted = new Set([...this.wholeFiles, ...this.targets.flatMap(({ testFiles }) => testFiles)]);
    return searches.map((search) =>
      (addsToLines || options.watchesChanges ? search.all() : search.found)
        .filter((file) => !hasLines || wanted.has(file))
        // Jest divides this list among the shards, so a shorter one would move files to another shard.
        .filter((file) => options.isShard || this.isStillWanted(search.config, file)),
    );
  }

  private isStillWanted(project: ProjectConfig, file: string): boolean {
    return this.lastRun?.hasFailed(project, file) ?? true;
  }

  /** Whether it is an error if a line or a tag chooses nothing. */
  private mustChoose(options: RunOptions): boolean {
    if (this.lastRun?.isClean) return false;
    if (options.isWatching) return !options.watchesChanges || this.args.lines.length > 0;
    const allowsNoTests = this.lastRun ? this.args.parsed.passWithNoTests : options.passesWithNoTests;
    return !options.isShard && !options.isLimitedToChanges && !allowsNoTests;
  }

  /** A whole run in which no test ran, such as one with a mistyped tag, does not count as the last. */
  private record({ outcomes, reports }: RunResult, wasCutShort: boolean): void {
    this.lastRun?.update(outcomes, reports);
    if (wasCutShort || outcomes.some(hasRun)) this.recorder?.finish();
    else this.recorder?.discard();
  }

  /** Says what went wrong with the choice. False if that must fail the run. */
  private checkChoice(result: RunResult, options: RunOptions): boolean {
    const ignored = whyChoiceWasIgnored(result, this.jestVersion);
    const unchosen = whyNothingIsChosen(this.args, this.targets, result);
    const messages = [
      ...ignored,
      ...(unchosen.length > 0 ? unchosen : unusedParts(this.args, result)),
      ...(this.lastRun?.remarks(result.reports) ?? []),
      ...(result.outcomes.some(hasRun) ? [] : this.whyNothingRan(result)),
    ];
    new Set(messages).forEach((message) => say(message));
    return ignored.length === 0 && (unchosen.length === 0 || !this.mustChoose(options));
  }

  private whyNothingRan({ reports }: RunResult): string[] {
    if (reports.some(({ chosen }) => chosen > 0)) return ["No test ran, since all that were chosen are skipped."];
    const { selectProjects, ignoreProjects } = this.args.parsed;
    return this.lastRun ? [this.lastRun.whyNothingRan(Boolean(selectProjects ?? ignoreProjects))] : [];
  }
}

function hasRun({ ran, hasCrashed }: FileOutcome): boolean {
  return ran.length > 0 || hasCrashed;
}
