// Our matchers and handles inside Jest's own equality matchers, such as `toEqual`. Each call of one
// becomes a `Comparison`, so that a failure can give the reasons of the matchers nested in it.
import { sharedState } from "../../base/modules/state";
import { clip, print } from "../../base/text/print";
import {
  addOwnTester,
  assertionCount,
  pairsOf,
  requireKnownRegistry,
  standaloneContext,
  wrapEqualityMatchers,
  type Equality,
  type MatcherContext,
  type RawResult,
} from "../../jest/expect";
import { currentAttempt } from "../../jest/lifecycle";
import { findNested } from "../compose/asymmetric";
import { Comparison, currentComparison } from "../compose/comparison";
import { checkNegationOfData } from "../compose/negating";
import { inside } from "../compose/rule";
import { findDifferences } from "../explain/differences";
import { listReasons, MOST_DIFFERENCES, stepTo } from "../explain/reasons";
import type { AssertionContext } from "../types/core";
import { compareWithHandles, handlesRead, handleTester, resolveHandle } from "./handles";
import { startAssertion } from "./host";
import { warnOfMatcherByIdentity, warnOfUncalledMaker } from "./negation-warnings";

/** For a matcher of Jest's that `matchers.*` calls: the assertion that it is a part of, by the `this` that it gets. */
export const outerAssertions = sharedState("outer assertions", () => new WeakMap<object, AssertionContext>());

/** Outside Jest an `expect` may load after the library, so this is called again whenever one may have. */
export function joinEqualities(): void {
  wrapEqualityMatchers({ judge: judgeEquality, resolve: resolveHandle, onNegatedIdentity: warnOfMatcherByIdentity });
  addOwnTester(handleTester);
}

/** The comparison in which an equality has come across one of our matchers. */
export function comparisonAround(received: unknown, context?: MatcherContext): Comparison {
  const current = currentComparison();
  if (current) return current;
  requireKnownRegistry();
  const assertion = { ...startAssertion(context ?? standaloneContext()), history: historyOfUnwrapped() };
  return new Comparison({ received, expected: undefined }, assertion);
}

const unwrapped = sharedState<{ count?: number; attempt?: unknown; history: object }>("unwrapped assertion", () => ({
  history: {},
}));

/**
 * A matcher that we do not wrap, such as `toThrow` or another package's, may loop over values too. It does not
 * say where it starts or ends, but Jest counts an assertion as it ends. So the same count means the same assertion.
 */
function historyOfUnwrapped(): AssertionContext["history"] {
  const [count, attempt] = [assertionCount(), currentAttempt()];
  if (count !== unwrapped.count || attempt !== unwrapped.attempt)
    Object.assign(unwrapped, { count, attempt, history: {} });
  return unwrapped.history;
}

const isPass = ({ pass }: RawResult): boolean => pass;

function judgeEquality(equality: Equality): RawResult {
  const { context, expected } = equality;
  const isNot = context.isNot === true;
  const outer = outerAssertions.get(context);
  const comparison = new Comparison(equality, outer ?? inside(startAssertion(context), isNot));
  comparison.isRepeat = equality.wordsEagerly;
  checkNegationOfData(expected, comparison.assertion.isNegated);
  const result = compareWithHandles(comparison, expected, equality.compare, isPass);
  if (isNot && !result.pass) warnOfUncalledMaker(equality.received, expected);
  return result.pass === isNot ? explained(result, equality, comparison, outer !== undefined) : result;
}

/**
 * A failed result, with the values of its handles and the reasons of our matchers after Jest's message.
 *
 * @param isCut Whether Jest's part is cut to a screen.
 */
function explained(result: RawResult, equality: Equality, comparison: Comparison, isCut: boolean): RawResult {
  const handles = handlesRead.get(comparison);
  const said = (): string => {
    const values = Array.from(handles ?? [], ([{ name }, value]) => `[Function ${name}] stands for ${print(value)}`);
    return paragraphs((result.message as () => string)(), clip(values.join("\n")));
  };
  const holdsOurs =
    findNested([equality.expected, ...(handles?.values() ?? [])], (value) => comparison.ruleOf(value)).size > 0;
  if (!holdsOurs) return handles ? { ...result, message: said } : result;
  const message = (): string => {
    const reasons = listReasons(result.pass ? [] : reasonsOf(equality, comparison));
    const { equals, utils } = equality.context;
    comparison.isCopy = (original, copy) => equals(original, copy, [utils.iterableEquality]);
    const text = comparison.explaining(said);
    return paragraphs(isCut ? clip(text) : text, reasons);
  };
  return { ...result, message: Object.assign(message, { isCut }) };
}

function paragraphs(...texts: string[]): string {
  return texts.filter(Boolean).join("\n\n");
}

function reasonsOf(equality: Equality, comparison: Comparison): { reason(): string }[] {
  const reasons: { reason(): string }[] = [];
  for (const { label, path, received, expected } of pairsOf(equality)) {
    if (reasons.length >= MOST_DIFFERENCES) break;
    const start = path.reduce<string>(stepTo, "");
    for (const found of findDifferences(received, expected, start, { comparison, onlyOurMatchers: true })) {
      const lead = label === undefined ? "" : `${label}${found.path === "" ? ":" : ","} `;
      reasons.push({ reason: () => lead + found.reason() });
    }
  }
  return reasons;
}
