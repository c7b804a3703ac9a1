import { isList, isObject, isRecord, typeTagOf, setField } from "../../base/objects/type-checks";
import { diff } from "../../base/text/diff";
import { containerOf } from "../compose/asymmetric";
import type { Comparison } from "../compose/comparison";
import { isMatcher } from "../compose/rule";

type Fields = Record<string, unknown>;

const DEEPEST = 100;

/** Jest's diff of two values, in which a matcher that holds is no difference. */
export function diffWithMatchers(expected: unknown, actual: unknown, comparison: Comparison): string {
  const done = new Map<object, Map<object, unknown>>();

  /** `written` itself, unless something in it is replaced. */
  const blend = (written: unknown, other: unknown, depth: number): unknown => {
    const wanted = comparison.assertion.host.resolve(written, other);
    if (isMatcher(wanted) && comparison.equals(other, wanted)) return other;
    if (!isObject(wanted) || !isObject(other) || depth === DEEPEST) return wanted;
    const known = done.get(wanted) ?? new Map<object, unknown>();
    if (!known.has(other)) {
      done.set(wanted, known.set(other, wanted));
      known.set(other, blendObjects(wanted, other, depth + 1));
    }
    return known.get(other);
  };

  const blendObjects = (wanted: Fields, other: Fields, depth: number): unknown => {
    const container = containerOf(wanted);
    if (container?.kind === "ObjectContaining" && isRecord(other)) {
      return copyWith(
        other,
        Object.entries(container.sample).map(([key, part]) => [key, blend(part, other[key], depth)]),
      );
    }
    if (typeTagOf(wanted) === "Map" && typeTagOf(other) === "Map") {
      const [ours, theirs] = [wanted, other] as unknown as [Map<unknown, unknown>, Map<unknown, unknown>];
      return new Map(Array.from(ours, ([key, part]) => [key, blend(part, theirs.get(key), depth)]));
    }
    if (typeTagOf(wanted) === "Set") return comparison.equals(other, wanted) ? other : wanted;
    if (isMatcher(wanted) || !(isList(wanted) || isRecord(wanted))) return wanted;
    const replaced = Object.entries(wanted).flatMap(([key, part]): [string, unknown][] => {
      const shown = blend(part, other[key], depth);
      return Object.is(shown, part) ? [] : [[key, shown]];
    });
    if (replaced.length === 0) return wanted;
    const copy = copyWith(wanted, replaced);
    for (const [key, shown] of replaced) if (shown === undefined && !(key in other)) Reflect.deleteProperty(copy, key);
    return copy;
  };

  return diff(
    comparison.explaining(() => blend(expected, actual, 0)),
    actual,
  );
}

function copyWith(original: object, fields: [string, unknown][]): object {
  const copy = (isList(original) ? original.slice() : { ...original }) as Fields;
  for (const [key, value] of fields) setField(copy, key, value);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original) as object | null) as object;
}
