// Users commit golden files, so a file that holds what an earlier version printed must go on passing.
import type { NewPlugin, Plugin } from "pretty-format";
import { typeTagOf } from "../base/objects/type-checks";
import { formatWithinLimit } from "../base/text/print-limit";
import { HIDDEN_ITEMS, printInPlaceOf, printWhole, standardPlugins, withTest } from "../contents/printing/print";
import { isReact19Element, REACT_19_ELEMENT } from "../contents/printing/react";

export interface EarlierPrinting {
  readonly text: string | undefined;
  /** Whether it shows all that can be seen of the value, so that the file need not be upgraded. */
  readonly isComplete: boolean;
}

const PROMISE_AS_OBJECT: NewPlugin = {
  test: (value) => typeTagOf(value) === "Promise",
  serialize: (value: object, ...place) => printInPlaceOf(value, { ...value }, place, `${value.constructor.name} `),
};

const PROMISE_AS_EMPTY: NewPlugin = { test: PROMISE_AS_OBJECT.test, serialize: () => "Promise {}" };

/** The texts that earlier versions stored for a value, the latest first. */
export function* earlierPrintings(value: unknown, mostRepeats: number): Generator<EarlierPrinting> {
  const byVersion02 = (knowsNativeState: boolean) => (): EarlierPrinting => {
    const { text, unseen } = printWhole(value, { serializesAll: false, knowsNativeState, mostRepeats });
    return { text: unseen ? undefined : text, isComplete: knowsNativeState };
  };
  const withoutReact19 = standardPlugins().map((plugin) =>
    withTest(plugin, (part) => !isReact19Element(part) && plugin.test(part)),
  );
  const byVersion01 = (plugins: Plugin[]) => (): EarlierPrinting => ({
    text: formatWithinLimit(value, { plugins }, mostRepeats),
    isComplete: false,
  });
  for (const print of [
    // Where the value has no native state to overlook, these two give the same text.
    byVersion02(true),
    byVersion02(false),
    // With pretty-format 30.5, and with 30.0.
    byVersion01([REACT_19_ELEMENT, ...withoutReact19, HIDDEN_ITEMS, PROMISE_AS_EMPTY]),
    byVersion01([...withoutReact19, HIDDEN_ITEMS, PROMISE_AS_OBJECT]),
  ]) {
    try {
      yield print();
    } catch {
      // What could not be printed was never stored.
    }
  }
}
