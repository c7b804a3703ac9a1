import path from "node:path";
import type { FileOutcome, ProjectConfig, Run, ProjectSearch, RunOptions } from "../jest/process";
import type { Arguments } from "./arguments";
import { openChannel } from "./choosing/channel";
import type { ChoiceReport } from "./choosing/choice";
import { testFilesForLines } from "./test-files";
import { LastRun, recordRun } from "./failed/last-run";
import { UsageError, say } from "./messages";
import { unknownTags, whyChoiceWasIgnored, whyNothingIsChosen } from "./choice-problems";

/**
 * Makes Jest run what the arguments choose. Each run calls `plan` and then `run`. There is one run for
 * each call of the command, or many in watch mode.
 */
export class RunController {
  private projects: ProjectConfig[] = [];
  private wholeFiles: string[] = [];
  private lastRun: LastRun | undefined;

  constructor(
    private readonly args: Arguments,
    private readonly jestVersion: string,
  ) {}

  /** Jest fails a run that has no test file, but `--failed` or a shard of a choice may rightly leave none. */
  get argumentsForJest(): string[] {
    const { failed, forJest } = this.args;
    const mayHaveNoFile = failed || (this.hasChoice && forJest.some((arg) => /^--shard(=|$)/.test(arg)));
    return mayHaveNoFile && !this.allowsNoTests ? ["--passWithNoTests=true", ...forJest] : forJest;
  }

  /** The test files to run, for each project. */
  async plan(searches: ProjectSearch[], options: RunOptions): Promise<(readonly string[])[]> {
    const { lines, failed } = this.args;
    this.projects = searches.map(({ config }) => config);
    if (lines.length === 0 && !failed) return searches.map(({ found }) => found);
    if (failed) this.lastRun ??= new LastRun(searches);

    const lineFiles = lines.length > 0 ? await testFilesForLines(lines, searches) : undefined;
    const addsToLines = lineFiles !== undefined && options.namesFiles;
    this.wholeFiles = addsToLines ? searches.flatMap(({ found }) => found) : [];
    const whole = new Set(this.wholeFiles);
    const plan = searches.map((search) =>
      (addsToLines || options.watchesChanges ? search.all() : search.found)
        .filter((file) => !lineFiles || lineFiles.has(file) || whole.has(file))
        // Jest divides this list among the shards, so a shorter one would move files to another shard.
        .filter((file) => options.isShard || this.isStillWanted(search.config, file)),
    );
    if (plan.flat().length > 0 || !lineFiles || options.isWatching || !this.mustChoose(options)) return plan;
    throw new UsageError(whyNothingIsChosen(this.args, []).join("\n"));
  }

  /** Runs the planned files. False if the run must fail, whatever its tests did. */
  async run({ options, files: planned, start }: Run): Promise<boolean> {
    const files = planned.filter(({ context, path: file }) => this.isStillWanted(context.config, file));
    const choice = { ...this.args, failed: this.lastRun?.failed, wholeFiles: this.wholeFiles };
    const channel =
      this.hasChoice && files[0] ? openChannel(choice, files[0].context.config.cacheDirectory) : undefined;
    let [outcomes, reports]: [FileOutcome[], ChoiceReport[]] = [[], []];
    await start(files, channel && path.join(__dirname, "choose.js"), (finished) => {
      [outcomes, reports] = [finished, channel?.reports() ?? []];
      if (!options.onlyListsTests) this.record(outcomes, reports, options);
    }).finally(channel?.close);
    const wasCutShort = outcomes.length < files.length;
    return !this.hasChoice || options.onlyListsTests || wasCutShort || this.checkChoice(outcomes, reports, options);
  }

  private get hasChoice(): boolean {
    const { lines, tags, failed } = this.args;
    return lines.length + tags.length > 0 || failed;
  }

  private get allowsNoTests(): boolean {
    return this.args.forJest.some((arg) => /^--pass-?with-?no-?tests(=true)?$/i.test(arg));
  }

  private isStillWanted(project: ProjectConfig, file: string): boolean {
    return this.lastRun?.hasFailed(project, file) ?? true;
  }

  /** Whether it is an error if a line or a tag chooses nothing. */
  private mustChoose(options: RunOptions): boolean {
    const { isWatching, watchesChanges, isShard, isLimitedToChanges, passesWithNoTests } = options;
    if (this.lastRun?.isClean) return false;
    if (isWatching) return !watchesChanges || this.args.lines.length > 0;
    return !isShard && !isLimitedToChanges && !(this.lastRun ? this.allowsNoTests : passesWithNoTests);
  }

  /** A run in which nothing ran, such as one with a mistyped tag, does not count as the last. */
  private record(outcomes: FileOutcome[], reports: ChoiceReport[], { filtersByName, isShard }: RunOptions): void {
    const { lines, tags } = this.args;
    if (this.lastRun) this.lastRun.update(outcomes, reports, filtersByName || lines.length + tags.length > 0);
    else if (outcomes.some(hasRun)) recordRun(this.projects, outcomes, isShard);
  }

  /** Says what went wrong with the choice. False if that must fail the run. */
  private checkChoice(outcomes: FileOutcome[], reports: ChoiceReport[], options: RunOptions): boolean {
    // A file that crashed might have held what was asked for, and has failed the run already.
    const isStrict = this.mustChoose(options) && !outcomes.some(({ hasCrashed }) => hasCrashed);
    const problems = [
      ...whyChoiceWasIgnored(outcomes, reports, this.jestVersion),
      ...(isStrict ? whyNothingIsChosen(this.args, reports) : []),
    ];
    const remarks = [
      ...(isStrict ? unknownTags(this.args, reports) : []),
      ...(this.lastRun?.whatIsGone(reports) ?? []),
      ...(outcomes.some(hasRun) ? [] : this.whyNothingRan(reports)),
    ];
    for (const message of problems.length > 0 ? problems : remarks) say(message);
    return problems.length === 0;
  }

  private whyNothingRan(reports: readonly ChoiceReport[]): string[] {
    if (reports.some(({ chosen }) => chosen > 0)) return ["No test ran, since all that were chosen are skipped."];
    return this.lastRun ? [this.lastRun.whyNothingRan()] : [];
  }
}

function hasRun({ ran, hasCrashed }: FileOutcome): boolean {
  return ran.length > 0 || hasCrashed;
}
