/** What Jest's own options ask of a run. */
export interface RunOptions {
  readonly isWatching: boolean;
  /** Whether arguments name test files, by pattern, by path or by what they import. */
  readonly namesFiles: boolean;
  /** Whether `--watch` runs only the tests of changed files, which it stops doing once files are named. */
  readonly watchesChanges: boolean;
  readonly isShard: boolean;
  readonly isLimitedToChanges: boolean;
  readonly passesWithNoTests: boolean;
  /** Whether tests are only listed. */
  readonly onlyListsTests: boolean;
}

export interface GlobalConfig {
  readonly watch?: boolean;
  readonly watchAll?: boolean;
  readonly onlyChanged?: boolean;
  readonly changedSince?: string;
  readonly passWithNoTests?: boolean;
  readonly shard?: object;
  readonly collectTests?: boolean;
  readonly listTests?: boolean;
  readonly collectCoverage?: boolean;
  readonly testSequencer?: string;
  /** Jest 29 has the first, and Jest 30 the second. */
  readonly testPathPattern?: string;
  readonly testPathPatterns?: { isSet(): boolean };
}

export function runOptionsOf(config: GlobalConfig): RunOptions {
  return {
    isWatching: Boolean(config.watch || config.watchAll),
    namesFiles: Boolean(config.testPathPatterns?.isSet() ?? config.testPathPattern),
    watchesChanges: Boolean(config.watch && config.onlyChanged && !config.changedSince),
    isShard: Boolean(config.shard),
    isLimitedToChanges: Boolean(config.onlyChanged || config.changedSince),
    passesWithNoTests: Boolean(config.passWithNoTests),
    onlyListsTests: Boolean(config.listTests || config.collectTests),
  };
}
