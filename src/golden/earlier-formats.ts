import type { NewPlugin, Plugin } from "pretty-format";
import { load } from "../base/modules/load";
import { typeTagOf } from "../base/objects/type-checks";
import { HIDDEN_ITEMS, printInPlaceOf, standardPlugins } from "../contents/printing/print";
import { isReact19Element, REACT_19_ELEMENT } from "../contents/printing/react";

const PROMISE_AS_OBJECT: NewPlugin = {
  test: (value) => typeTagOf(value) === "Promise",
  serialize: (value: object, ...place) => printInPlaceOf(value, { ...value }, place, `${value.constructor.name} `),
};

const PROMISE_AS_EMPTY: NewPlugin = { test: PROMISE_AS_OBJECT.test, serialize: () => "Promise {}" };

/**
 * The texts that version 0.1 stored for a value: with pretty-format 30.5, and with 30.0. Users have
 * committed them, so they never change, whichever version is installed now.
 */
export function* earlierPrintings(value: unknown): Generator<string> {
  const withoutReact19 = standardPlugins().map((plugin): Plugin => ({
    ...plugin,
    test: (part) => !isReact19Element(part) && plugin.test(part),
  }));
  for (const plugins of [
    [REACT_19_ELEMENT, ...withoutReact19, HIDDEN_ITEMS, PROMISE_AS_EMPTY],
    [...withoutReact19, HIDDEN_ITEMS, PROMISE_AS_OBJECT],
  ]) {
    try {
      yield load("pretty-format").format(value, { plugins });
    } catch {
      // What could not be printed was never stored.
    }
  }
}
