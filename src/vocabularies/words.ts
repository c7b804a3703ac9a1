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
export interface WordCall {
  readonly name: string;
  readonly body: (...args: unknown[]) => unknown;
  readonly args: readonly unknown[];
  readonly site: CallSite;
  readonly mode: Mode;
}

/** A `describe` around the block, in which the word's body runs before each test. */
export function declareContext(withBlock: WordCall): void {
  const { name, site, mode } = withBlock;
  const block = withBlock.args.at(-1);
  if (typeof block !== "function" || isHandle(block)) {
    throw misuse(
      `The context word ${name} got no block, so it applies to no test. ` +
        `Pass a function that holds its tests as the last argument: ${name}(..., () => { ... }).`,
    );
  }
  const call = { ...withBlock, args: withBlock.args.slice(0, -1) };
  const fill = (): void => {
    beforeEveryTest(() => prepare(call));
    runDeclaringBody(`The block of ${name}`, block as () => unknown);
    if (testsIn(currentScope()).length > 0) return;
    throw misuse(`The block of ${name} declares no test, so it checks nothing. Use an expectation word in it.`, site);
  };
  withOrigin({ site, explain: () => explain(call) }, () => addDescribe(titleOf(call), fill, mode));
}

/** A test that runs the word's body. */
export function declareExpectation(call: WordCall): void {
  const { site, mode } = call;
  withOrigin({ site, explain: () => explain(call), codeFrame: () => site.userPosition }, () => {
    addTest(titleOf(call), () => check(call), { mode });
  });
}

function titleOf({ name, args }: WordCall): string {
  return oneLine(phrase(name, args, showInTitle));
}

function explain({ name, site }: WordCall): string {
  return `Word ${name} used at ${String(site)}`;
}

function prepare(call: WordCall): Eventually<void> {
  return settle(
    () => run(call),
    () => undefined,
    (error) => {
      throw blame(error, call.site);
    },
  );
}

function check(call: WordCall): Eventually<void> {
  return andThen(run(call), (result) => {
    if (typeof result !== "boolean") return;
    const problem = `The expectation word ${call.name} returned ${result}, but nothing reads that.`;
    throw misuse(`${problem} Check the value with expect(...).`, call.site);
  });
}

/** Only a promise that comes from a handle is awaited. Each argument is wrapped in a list, which hides any other. */
function run({ body, args }: WordCall): unknown {
  const boxes = inTurn(args, (arg) => (isHandle(arg) ? andThen(arg(), (value) => [value]) : [arg]));
  return andThen(boxes, (values) => body(...values.flat()));
}
