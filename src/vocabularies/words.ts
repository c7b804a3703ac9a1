import { andThen, inTurn, settle, type Eventually } from "../base/async/eventually";
import type { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { oneLine } from "../base/text/print";
import { phrase } from "../base/text/words";
import { runDeclaringBody, withOrigin } from "../failures/origin";
import { blame } from "../failures/trail";
import { addDescribe, addTest, currentScope, testsIn, type Mode } from "../jest/circus";
import { beforeEveryTest } from "../jest/lifecycle";
import { isHandle, showInTitle } from "../values/handle";

/** One call of a word. */
export interface Use {
  readonly name: string;
  readonly body: (...args: unknown[]) => unknown;
  readonly args: readonly unknown[];
  readonly site: CallSite;
  readonly mode: Mode;
}

/** A `describe` around the block, in which the word's body runs before each test. */
export function declareContext(call: Use): void {
  const { name, site, mode } = call;
  const block = call.args.at(-1);
  if (typeof block !== "function" || isHandle(block)) {
    throw misuse(
      `The context word ${name} got no block, so it applies to no test. ` +
        `Pass a function that holds its tests as the last argument: ${name}(..., () => { ... }).`,
    );
  }
  const use = { ...call, args: call.args.slice(0, -1) };
  const fill = (): void => {
    beforeEveryTest(() => prepare(use));
    runDeclaringBody(`The block of ${name}`, block as () => unknown);
    if (testsIn(currentScope()).length > 0) return;
    throw misuse(`The block of ${name} declares no test, so it checks nothing. Use an expectation word in it.`, site);
  };
  withOrigin({ site, explain: () => explain(use) }, () => addDescribe(titleOf(use), fill, mode));
}

/** A test that runs the word's body. */
export function declareExpectation(use: Use): void {
  const { site, mode } = use;
  withOrigin({ site, explain: () => explain(use), codeFrame: () => site.userPosition }, () => {
    addTest(titleOf(use), () => check(use), { mode });
  });
}

function titleOf({ name, args }: Use): string {
  return oneLine(phrase(name, args, showInTitle));
}

function explain({ name, site }: Use): string {
  return `Word ${name} used at ${String(site)}`;
}

function prepare(use: Use): Eventually<void> {
  return settle(
    () => run(use),
    () => undefined,
    (error) => {
      throw blame(error, use.site);
    },
  );
}

function check(use: Use): Eventually<void> {
  return andThen(run(use), (result) => {
    if (typeof result !== "boolean") return;
    throw misuse(
      `The expectation word ${use.name} returned ${result}, but nothing reads that. Check the value with expect(...).`,
      use.site,
    );
  });
}

/** Each argument is boxed, so that only the promise of a handle is awaited. */
function run({ body, args }: Use): unknown {
  const boxes = inTurn(args, (arg) => (isHandle(arg) ? andThen(arg(), (value) => [value]) : [arg]));
  return andThen(boxes, (values) => body(...values.flat()));
}
