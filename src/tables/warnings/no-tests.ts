import { warn } from "../../failures/warnings";

/** For a call in which no row declared a test. That only some rows do is usual, and gets no warning. */
export function warnOfNoTests(call: string): void {
  warn({
    problem: `${call} declared no test for any row, so nothing is tested.`,
    cure: "Declare tests inside it with `it`, or use table.it to make each row a test.",
  });
}
