import { CallSite } from "../base/errors/call-site";
import { misuse, requireNonGenerator, requireFunction, requireOptions, wrongArgument } from "../base/errors/misuse";
import { isList, isObject } from "../base/objects/type-checks";
import { requireCollecting, withModes } from "../jest/circus";
import type { Vocabulary, Word, WordBodies } from "./types";
import { declareContext, declareExpectation, type WordCall } from "./words";

/**
 * Turns functions into the words of a spec. A context word opens a `describe`, and runs before each test in it.
 * An expectation word is a test. Titles come from the names and the arguments.
 *
 * @example
 * ```ts
 * const counter = given("counter", () => ({ value: 0 }));
 *
 * const { raisedBy, valueIs } = specDsl({
 *   contexts: { raisedBy: (amount: number) => (counter().value += amount) },
 *   expectations: { valueIs: (value: number) => expect(counter().value).toBe(value) },
 * });
 *
 * raisedBy(2, () => {
 *   valueIs(2);
 *
 *   raisedBy(3, () => {
 *     valueIs(5); // raised by 2 › raised by 3 › value is 5
 *   });
 * });
 * ```
 *
 * @remarks
 * - A word's function may be async, but no generator. Each word has `.only` and `.skip`.
 * - A context word takes a block as its last argument, which declares its tests. It also runs for concurrent tests.
 * - An argument may be the handle of a lazy value. The function gets the awaited value, and the title shows the name.
 * - The code frame of a failure is the line that uses the word.
 * - An expectation word that returns a boolean fails its test, since nothing would read that.
 *
 * @param words The functions by name, in the sections `contexts` and `expectations`.
 * @throws If there is another section or no word, a word is no function, or a name is in both sections.
 * @throws From a context word, if its block is missing, is `async` or declares no test.
 * @throws From any word that is used while tests are running.
 */
export function specDsl<
  Contexts extends WordBodies = Record<never, never>,
  Expectations extends WordBodies = Record<never, never>,
>(words: { contexts?: Contexts; expectations?: Expectations }): Vocabulary<Contexts, Expectations> {
  requireOptions("specDsl", words, ["contexts", "expectations"], "section");
  const contexts = wordsOf("contexts", words.contexts, declareContext);
  const expectations = wordsOf("expectations", words.expectations, declareExpectation);
  const inBoth = Object.keys(contexts).find((name) => Object.hasOwn(expectations, name));
  if (inBoth) throw misuse(`specDsl has the word ${inBoth} in both contexts and expectations. Rename one of them.`);
  const vocabulary = { ...contexts, ...expectations };
  if (Object.keys(vocabulary).length > 0) return Object.freeze(vocabulary) as Vocabulary<Contexts, Expectations>;
  throw misuse("specDsl has no words. Give it functions by name: { contexts: { ... }, expectations: { ... } }.");
}

function wordsOf(section: string, bodies: unknown, declare: (call: WordCall) => void): object {
  if (bodies === undefined) return {};
  if (!isObject(bodies) || isList(bodies))
    throw wrongArgument("specDsl", `an object of functions as its ${section}`, bodies);
  return Object.fromEntries(Object.entries(bodies).map(([name, body]) => [name, wordOf(name, body, declare)]));
}

function wordOf(name: string, body: unknown, declare: (call: WordCall) => void): Word<unknown[]> {
  requireFunction("specDsl", `a function as the word ${name}`, body);
  requireNonGenerator(`The word ${name}`, body);
  return withModes((mode) => (...args: unknown[]): void => {
    requireCollecting(name);
    declare({ name, body: body as WordCall["body"], args, site: new CallSite(), mode });
  });
}
