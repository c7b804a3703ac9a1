/** What Jest's own options ask of a run. */
export interface Settings {
  readonly isWatching: boolean;
  /** Whether arguments name test files, by pattern, by path or by what they import. */
  readonly namesFiles: boolean;
  /** Whether `--watch` runs only the tests of changed files, which it stops doing once files are named. */
  readonly watchesChanges: boolean;
  readonly filtersByName: boolean;
  readonly isShard: boolean;
  readonly keepsToChanges: boolean;
  readonly passesWithNoTests: boolean;
  /** Whether tests are only listed. */
  readonly isDry: boolean;
}

interface GlobalConfig {
  readonly watch?: boolean;
  readonly watchAll?: boolean;
  readonly onlyChanged?: boolean;
  readonly changedSince?: string;
  readonly passWithNoTests?: boolean;
  readonly shard?: object;
  readonly collectTests?: boolean;
  readonly testNamePattern?: string;
  /** Jest 29 has the first, and Jest 30 the second. */
  readonly testPathPattern?: string;
  readonly testPathPatterns?: { isSet(): boolean };
}

export function settingsOf(config: GlobalConfig): Settings {
  return {
    isWatching: Boolean(config.watch || config.watchAll),
    namesFiles: Boolean(config.testPathPatterns?.isSet() ?? config.testPathPattern),
    watchesChanges: Boolean(config.watch && config.onlyChanged && !config.changedSince),
    filtersByName: Boolean(config.testNamePattern),
    isShard: Boolean(config.shard),
    keepsToChanges: Boolean(config.onlyChanged || config.changedSince),
    passesWithNoTests: Boolean(config.passWithNoTests),
    isDry: Boolean(config.collectTests),
  };
}
