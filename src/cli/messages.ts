/** A mistake in how the command was called. It is shown without a stack. */
export class UsageError extends Error {}

/** Writes to standard error, as Jest's reporters do, so that standard output stays free for `--json`. */
export function say(message: string): void {
  process.stderr.write(message.startsWith("jest-behaves ") ? `${message}\n` : `jest-behaves: ${message}\n`);
}

export const HELP = `Usage: jest-behaves [file:line ...] [--tag <tags>] [--failed] [Jest's arguments]

Runs this project's Jest on the tests that you choose. The others count as skipped.

  file:line     What that line declares: a test, a describe, a row, an inclusion or a scenario
                in a source file, a case in a data file, or a doc example. It wins over .only.
  --tag db      Tests with this tag, from tags("db") or from @db in a title.
  --tag a,b     Tests with either tag. Several --tag options must all hold.
  --tag '~db'   Tests without this tag.
  --failed      The tests that failed in the last run of this command, and the files it did not finish.
  --help, -h    This text. For Jest's own options, run jest --help.

A line or a tag that chooses no test fails the run. Under --shard, --onlyChanged,
--changedSince and --passWithNoTests it is only reported.
`;
