import { isList, isRecord, setField, typeTagOf } from "../../base/objects/type-checks";
import { diff } from "../../base/text/diff";
import { Pair, PairWalk } from "../../contents/pair-walk";
import type { Fields } from "../../contents/parts";
import { containerOf } from "../compose/asymmetric";
import type { Comparison } from "../compose/comparison";
import { isMatcher } from "../compose/rule";
import { DEEPEST } from "./reasons";

/** Jest's diff of two values, in which a matcher that holds is no difference. */
export function diffWithMatchers(expected: unknown, actual: unknown, comparison: Comparison): string {
  const shown = comparison.explaining(() => new ExpectedAsShown(comparison).of(new Pair(actual, expected)));
  return diff(shown, actual);
}

/** Copies the expected value, and puts the received part in the place of each matcher that holds. */
class ExpectedAsShown extends PairWalk<{ value: unknown }> {
  constructor(private readonly comparison: Comparison) {
    super();
  }

  of(pair: Pair): unknown {
    const { received } = pair;
    const expected = this.comparison.assertion.host.resolve(pair.expected, received);
    if (isMatcher(expected) && this.comparison.equals(received, expected)) return received;
    return (this.visit(pair.part(received, expected)) ?? { value: expected }).value;
  }

  protected opens({ depth }: Pair): boolean {
    return depth < DEEPEST;
  }

  protected visitWhole({ expected }: Pair): { value: unknown } {
    return { value: expected };
  }

  protected visitParts(pair: Pair<Fields>): { value: unknown } {
    return { value: this.ofObjects(pair) };
  }

  private ofObjects(pair: Pair<Fields>): unknown {
    const { received, expected } = pair;
    const fieldsOf = (sample: object): [key: string, shown: unknown, written: unknown][] =>
      Object.entries(sample).map(([key, part]) => [key, this.of(pair.part(received[key], part, key)), part]);
    const container = containerOf(expected);
    if (container?.kind === "ObjectContaining" && isRecord(received))
      return copyWith(received, fieldsOf(container.sample));
    if (typeTagOf(expected) === "Map" && typeTagOf(received) === "Map") {
      const [wanted, got] = [expected, received] as unknown as [Map<unknown, unknown>, Map<unknown, unknown>];
      return new Map(Array.from(wanted, ([key, part]) => [key, this.of(pair.part(got.get(key), part, { key }))]));
    }
    if (typeTagOf(expected) === "Set") return this.comparison.equals(received, expected) ? received : expected;
    if (isMatcher(expected) || !(isList(expected) || isRecord(expected))) return expected;
    const replaced = fieldsOf(expected).filter(([, shown, written]) => !Object.is(shown, written));
    if (replaced.length === 0) return expected;
    const copy = copyWith(expected, replaced);
    for (const [key, shown] of replaced)
      if (shown === undefined && !(key in received)) Reflect.deleteProperty(copy, key);
    return copy;
  }
}

function copyWith(original: object, fields: [string, ...unknown[]][]): object {
  const copy = (isList(original) ? original.slice() : { ...original }) as Fields;
  for (const [key, value] of fields) setField(copy, key, value);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original) as object | null) as object;
}
