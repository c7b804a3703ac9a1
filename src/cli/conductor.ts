import path from "node:path";
import type { FileOutcome, ProjectConfig, Run, Search, Settings, TestFile } from "../jest/process";
import type { Arguments } from "./arguments";
import { offer, type Answer } from "./choosing/choice";
import { testFilesForLines } from "./holders";
import { LastRun, recordRun } from "./last-run";
import { Refusal, say } from "./messages";
import { unknownTags, whyChoiceWasIgnored, whyNothingIsChosen } from "./verdict";

interface Ending {
  readonly outcomes: readonly FileOutcome[];
  readonly answers: readonly Answer[];
}

/** Steers Jest through one call of the command, which is many runs in watch mode. */
export class Conductor {
  private projects: ProjectConfig[] = [];
  private wholeFiles: string[] = [];
  private lastRun: LastRun | undefined;

  constructor(
    private readonly asked: Arguments,
    private readonly jestVersion: string,
  ) {}

  /** Jest fails a run that has no test file. Where that may be right, it is the command that decides. */
  get argumentsForJest(): string[] {
    const { failed, forJest } = this.asked;
    const mayHaveNoFile = failed || (this.hasChoice && forJest.some((arg) => /^--shard(=|$)/.test(arg)));
    return mayHaveNoFile && !this.allowsNoTests ? ["--passWithNoTests=true", ...forJest] : forJest;
  }

  /** The test files to run, for each project. */
  async plan(searches: Search[], settings: Settings): Promise<(readonly string[])[]> {
    const { lines, failed } = this.asked;
    this.projects = searches.map(({ config }) => config);
    if (lines.length === 0 && !failed) return searches.map(({ found }) => found);
    if (failed) this.lastRun ??= new LastRun(searches);

    const holders = lines.length > 0 ? await testFilesForLines(lines, searches) : undefined;
    const addsToLines = holders !== undefined && settings.namesFiles;
    this.wholeFiles = addsToLines ? searches.flatMap(({ found }) => found) : [];
    const whole = new Set(this.wholeFiles);
    const plan = searches.map((search) =>
      (addsToLines || settings.watchesChanges ? search.all() : search.found)
        .filter((file) => !holders || holders.has(file) || whole.has(file))
        // A shard must get the files that it had when they failed, so it is narrowed only once it has them.
        .filter((file) => settings.isShard || this.isStillWanted(search.config, file)),
    );
    if (plan.flat().length > 0 || !holders || settings.isWatching || !this.mustChoose(settings)) return plan;
    throw new Refusal(whyNothingIsChosen(this.asked, []).join("\n"));
  }

  /** Runs the planned files. False if the run must fail, whatever its tests did. */
  async conduct({ settings, files: planned, start }: Run): Promise<boolean> {
    const files = planned.filter(({ context, path: file }) => this.isStillWanted(context.config, file));
    const exchange = this.offerTo(files);
    let ending: Ending = { outcomes: [], answers: [] };
    try {
      await start(files, exchange && path.join(__dirname, "choose.js"), (outcomes) => {
        ending = { outcomes, answers: exchange?.answers() ?? [] };
        if (!settings.isDry) this.record(ending, settings);
      });
    } finally {
      exchange?.withdraw();
    }
    const wasCutShort = ending.outcomes.length < files.length;
    return !this.hasChoice || settings.isDry || wasCutShort || this.judge(ending, settings);
  }

  private get hasChoice(): boolean {
    const { lines, tags, failed } = this.asked;
    return lines.length + tags.length > 0 || failed;
  }

  private get allowsNoTests(): boolean {
    return this.asked.forJest.some((arg) => /^--pass-?with-?no-?tests(=true)?$/i.test(arg));
  }

  private isStillWanted(project: ProjectConfig, file: string): boolean {
    return this.lastRun?.hasFailed(project, file) ?? true;
  }

  /** Whether it is an error if a line or a tag chooses nothing. */
  private mustChoose({ isWatching, watchesChanges, isShard, keepsToChanges, passesWithNoTests }: Settings): boolean {
    if (this.lastRun?.isClean) return false;
    if (isWatching) return !watchesChanges || this.asked.lines.length > 0;
    return !isShard && !keepsToChanges && !(this.lastRun ? this.allowsNoTests : passesWithNoTests);
  }

  private offerTo([first]: readonly TestFile[]): ReturnType<typeof offer> | undefined {
    if (!first || !this.hasChoice) return undefined;
    const { lines, tags } = this.asked;
    const choice = { lines, tags, failed: this.lastRun?.failed, wholeFiles: this.wholeFiles };
    return offer(choice, first.context.config.cacheDirectory);
  }

  /** A run in which nothing ran, such as one with a mistyped tag, does not count as the last. */
  private record({ outcomes, answers }: Ending, { filtersByName, isShard }: Settings): void {
    const { lines, tags } = this.asked;
    if (this.lastRun) this.lastRun.update(outcomes, answers, filtersByName || lines.length + tags.length > 0);
    else if (outcomes.some(hasRun)) recordRun(this.projects, outcomes, isShard);
  }

  private judge({ outcomes, answers }: Ending, settings: Settings): boolean {
    // A file that crashed might have held what was asked for, and has failed the run already.
    const isStrict = this.mustChoose(settings) && !outcomes.some(({ hasCrashed }) => hasCrashed);
    const problems = [
      ...whyChoiceWasIgnored(outcomes, answers, this.jestVersion),
      ...(isStrict ? whyNothingIsChosen(this.asked, answers) : []),
    ];
    const remarks = [
      ...(isStrict ? unknownTags(this.asked, answers) : []),
      ...(this.lastRun?.whatIsGone(answers) ?? []),
      ...(outcomes.some(hasRun) ? [] : this.whyNothingRan(answers)),
    ];
    for (const message of problems.length > 0 ? problems : remarks) say(message);
    return problems.length === 0;
  }

  private whyNothingRan(answers: readonly Answer[]): string[] {
    if (answers.some(({ chosen }) => chosen > 0)) return ["No test ran, since all that were chosen are skipped."];
    return this.lastRun ? [this.lastRun.whyNothingRan()] : [];
  }
}

function hasRun({ ran, hasCrashed }: FileOutcome): boolean {
  return ran.length > 0 || hasCrashed;
}
