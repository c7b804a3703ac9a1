import fs from "node:fs";
import path from "node:path";
import { offer, type Answer } from "../choosing/choice";
import type { FileOutcome, Run } from "../runner/outside/scheduler";
import type { Search } from "../runner/outside/search";
import type { Settings } from "../runner/outside/settings";
import type { ProjectConfig } from "../runner/outside/source-files";
import type { Arguments } from "./arguments";
import { failuresIn, merged, notRerun } from "./failures";
import { holdersOf } from "./holders";
import { Refusal, say } from "./messages";
import { readRecord, writeRecord, type Failed } from "./record";
import { goneTests, unknownTags, whyChoiceWasIgnored, whyNothingIsChosen } from "./verdict";

/** Steers Jest through one call of the command, which is many runs in watch mode. */
export class Conductor {
  private projects: ProjectConfig[] = [];
  private wholeFiles: string[] = [];
  /** For `--failed`, by project. Watch mode keeps to the tests that had failed when it started. */
  private earlier: Map<string, Failed | undefined> | undefined;

  constructor(
    private readonly asked: Arguments,
    private readonly jestVersion: string,
  ) {}

  /** The test files to run, for each project. */
  async plan(searches: Search[], settings: Settings): Promise<(readonly string[])[]> {
    const { lines, failed } = this.asked;
    this.projects = searches.map(({ config }) => config);
    if (failed) this.earlier ??= new Map(searches.map((search) => [search.config.id, stillThere(search)]));
    if (lines.length === 0 && !failed) return searches.map(({ found }) => found);

    const holders = lines.length > 0 ? await holdersOf(lines, searches) : undefined;
    const addsToLines = holders !== undefined && settings.namesFiles;
    this.wholeFiles = addsToLines ? searches.flatMap(({ found }) => found) : [];
    const whole = new Set(this.wholeFiles);
    const plan = searches.map((search) =>
      (addsToLines || settings.watchesChanges ? search.all() : search.found)
        .filter((file) => !holders || holders.has(file) || whole.has(file))
        .filter((file) => !failed || this.earlier?.get(search.config.id)?.[file]),
    );
    if (plan.flat().length > 0 || settings.mayBeEmpty) return plan;
    throw new Refusal(whyNothingIsChosen(this.asked, []).join("\n"));
  }

  /** Runs the planned files. False if the run must fail, whatever its tests did. */
  async conduct({ settings, files, start }: Run): Promise<boolean> {
    const { lines, tags, failed } = this.asked;
    const cache = files[0]?.context.config.cacheDirectory;
    const hasChoice = lines.length + tags.length > 0 || failed;
    const earlier = this.earlier && merged([...this.earlier.values()].map((each) => each ?? {}));
    const exchange =
      hasChoice && cache ? offer({ lines, tags, failed: earlier, wholeFiles: this.wholeFiles }, cache) : undefined;
    let [outcomes, answers]: [FileOutcome[], Answer[]] = [[], []];
    if (exchange) process.once("exit", exchange.withdraw);
    try {
      await start(exchange && path.join(__dirname, "choose.js"), (ended) => {
        [outcomes, answers] = [ended, exchange?.answers() ?? []];
        if (!settings.isDry) this.record(outcomes, answers, settings);
      });
    } finally {
      if (exchange) process.off("exit", exchange.withdraw);
      exchange?.withdraw();
    }
    const wasCutShort = outcomes.length < files.length;
    return !hasChoice || settings.isDry || wasCutShort || this.judge(outcomes, answers, settings);
  }

  /** A run in which nothing ran, such as one with a mistyped tag, does not count as the last. */
  private record(outcomes: FileOutcome[], answers: Answer[], { filtersByName }: Settings): void {
    const { lines, tags, failed } = this.asked;
    if (!failed && !outcomes.some(hasRun)) return;
    const isPartial = filtersByName || lines.length + tags.length > 0;
    for (const project of this.projects) {
      const own = outcomes.filter((outcome) => outcome.project.id === project.id);
      const earlier = this.earlier?.get(project.id);
      if (failed && !earlier) continue;
      writeRecord(project, merged([failuresIn(own), notRerun(earlier ?? {}, own, answers, isPartial)]));
    }
  }

  private judge(
    outcomes: FileOutcome[],
    answers: Answer[],
    { mayBeEmpty, isWatching, watchesChanges }: Settings,
  ): boolean {
    const isWhole = isWatching ? !watchesChanges || this.asked.lines.length > 0 : !mayBeEmpty;
    // A file that crashed might have held what was asked for, and has failed the run already.
    const mustChoose = isWhole && !outcomes.some(({ hasCrashed }) => hasCrashed);
    const problems = [
      ...whyChoiceWasIgnored(outcomes, answers, this.jestVersion),
      ...(mustChoose ? whyNothingIsChosen(this.asked, answers) : []),
    ];
    const remarks = [...(mustChoose ? unknownTags(this.asked, answers) : []), ...goneTests(answers)];
    if (!outcomes.some(hasRun)) remarks.push(...this.whyNothingRan(answers));
    for (const message of problems.length > 0 ? problems : remarks) say(message);
    return problems.length === 0;
  }

  private whyNothingRan(answers: Answer[]): string[] {
    if (answers.some(({ chosen }) => chosen > 0)) return ["No test ran, since all that were chosen are skipped."];
    if (!this.earlier) return [];
    if ([...this.earlier.values()].every((record) => record === undefined)) {
      return ["Nothing to rerun: no run of this command is on record. Run jest-behaves without --failed first."];
    }
    const isLeft = this.projects.some((project) => Object.keys(readRecord(project) ?? {}).length > 0);
    return [
      `Nothing to rerun: ${isLeft ? "the other arguments leave out every test that failed" : "no failed test is left from the last run"}.`,
    ];
  }
}

function hasRun({ ran, hasCrashed }: FileOutcome): boolean {
  return ran.length > 0 || hasCrashed;
}

/** A project's record, without the test files that have been deleted since. */
function stillThere({ config }: Search): Failed | undefined {
  const record = readRecord(config);
  return record && Object.fromEntries(Object.entries(record).filter(([file]) => fs.existsSync(file)));
}
