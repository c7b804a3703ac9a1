import { CallSite } from "../base/errors/call-site";
import { misuse, requireNonGenerator, requireFunction, requireOptions, wrongArgument } from "../base/errors/misuse";
import { isList, isObject } from "../base/objects/type-checks";
import { requireCollecting, withModes } from "../jest/circus";
import type { Vocabulary, Word, WordBodies } from "./types";
import { declareContext, declareExpectation, type WordCall } from "./words";

/**
 * Turns functions into the words of a spec. A context word opens a `describe` and runs before each
 * test in it; an expectation word is a test. Titles come from the names and the arguments.
 *
 * @example
 * const { pointTo, scoreIs } = specDsl({
 *   contexts: { pointTo: (player: "a" | "b") => game().point(player) },
 *   expectations: { scoreIs: (score: string) => expect(game().score).toBe(score) },
 * });
 * pointTo("a", () => { scoreIs("15-0"); }); // point to "a" > score is "15-0"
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
