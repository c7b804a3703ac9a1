import type { NewPlugin } from "pretty-format";
import { load } from "../../base/modules/load";
import { isObject } from "../../base/objects/type-checks";

const CONTEXT_NAMES: Record<symbol, string> = {
  [Symbol.for("react.context")]: "Context.Provider",
  [Symbol.for("react.consumer")]: "Context.Consumer",
};

export function isReact19Element(value: unknown): boolean {
  return isObject(value) && value.$$typeof === Symbol.for("react.transitional.element");
}

/** Early versions of pretty-format 30 know only the elements of React 18, so it is given one of those. */
export const REACT_19_ELEMENT: NewPlugin = {
  test: isReact19Element,
  serialize({ type, props }: { type: unknown; props: unknown }, ...place) {
    const name = isObject(type) ? CONTEXT_NAMES[type.$$typeof as symbol] : undefined;
    const element = { $$typeof: Symbol.for("react.element"), type: name ?? type, props };
    return load("pretty-format").plugins.ReactElement.serialize(element, ...place);
  },
};
