import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { oneLine } from "../../base/text/print";
import { failFile, requireCollecting, withModes } from "../../jest/circus";
import { afterCollection } from "../../jest/lifecycle";
import { showInTitle } from "../../values/handle";
import { subject } from "../../values/subject";
import { withMethodForEveryName } from "../registry/by-name";
import { declareOneLiner, type Draft } from "./declare";
import { pathFrom } from "./path";
import type { Its, OneLiner, Specify } from "./types";

export const specify: Specify = withModes((mode) => (...args: unknown[]): OneLiner => {
  requireCollecting("specify");
  if (args.length !== 1) {
    throw misuse(
      `specify takes one value and then a matcher, as in specify(value).toEqual(3), but got ${args.length} ` +
        "arguments. For a test with a title and a body, use it(title, body).",
    );
  }
  return builder(
    { call: "specify", target: args[0], label: showInTitle(args[0]), mode },
    requireMatcherLater("specify"),
  );
});

/**
 * Declares a test of the subject, titled by its expectation. Otherwise it is like {@link specify}.
 *
 * Focus and skip it with `itIsExpected.only` and `itIsExpected.skip`.
 *
 * @throws As {@link specify} does.
 * @example
 * ```ts
 * subject(() => 1 + 2);
 *
 * itIsExpected.toEqual(3); // is expected to equal 3
 * itIsExpected.not.toBeNull(); // is expected not to be null
 * ```
 */
export const itIsExpected = withMethodForEveryName({}, (name) => {
  const draft: Draft = { call: "itIsExpected", target: subject, label: undefined };
  return Reflect.get(builder(draft, requireMatcherLater("itIsExpected")), name);
}) as OneLiner;

export const its: Its = withModes((mode) => (...args: unknown[]): OneLiner => {
  requireCollecting("its");
  const path = pathFrom(args);
  return builder({ call: "its", target: subject, label: oneLine(path), path, mode }, requireMatcherLater("its"));
});

/** Fails the file unless the returned function is called before the tests run. */
function requireMatcherLater(call: string): () => void {
  const site = new CallSite();
  let isFinished = false;
  afterCollection(() => {
    if (isFinished) return;
    failFile(
      misuse(`This ${call} never got a matcher, so it declares no test. End it with a call such as .toEqual(3).`, site),
    );
  });
  return () => (isFinished = true);
}

const MODIFIERS = new Map<string, Partial<Draft>>([
  ["only", { mode: "only" }],
  ["skip", { mode: "skip" }],
  ["resolves", { promise: "resolves" }],
  ["rejects", { promise: "rejects" }],
]);

function builder(draft: Draft, finish: () => void): OneLiner {
  return withMethodForEveryName({}, (name) => {
    const change = name === "not" ? { negated: !draft.negated } : MODIFIERS.get(name);
    if (change) return builder({ ...draft, ...change }, finish);
    return (...args: unknown[]): void => {
      finish();
      declareOneLiner(draft, name, args, new CallSite());
    };
  }) as OneLiner;
}
