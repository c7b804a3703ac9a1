import type { Verdict } from "../../src/engine";
import { containedFields, isHandle, isList, isMatcher, isObject, typeTagOf } from "../support/kit";

/** The extra value that is nearest to a missing item, and how they differ. */
export interface NearMiss {
  readonly value: unknown;
  readonly verdict: Verdict;
}

/** What is quick to look for in each extra value. */
interface Outline {
  readonly plain: { path: readonly string[]; value: unknown }[];
  /** Where the item has something that only a full comparison can judge. */
  readonly open: (readonly string[])[];
}

const MOST = { leaves: 32, depth: 6, compared: 5 };

const { is, keys } = Object;

/** Pairs each of `missing` with an extra value that has at least half of its plain parts, the nearest pairs first. */
export function findNearMisses(
  missing: readonly unknown[],
  extra: readonly unknown[],
  judge: (value: unknown, item: unknown) => Verdict,
  ignoresOrder: boolean,
): NearMiss[] {
  const pairs = missing.flatMap((item, itemAt) =>
    likeliest(outlineOf(item, ignoresOrder), extra, missing.length).map((valueAt) => {
      const verdict = judge(extra[valueAt], item);
      return { itemAt, valueAt, verdict, distance: verdict.differences?.length ?? 1 };
    }),
  );
  const taken: typeof pairs = [];
  for (const pair of pairs.filter(({ verdict }) => !verdict.pass).sort((a, b) => a.distance - b.distance)) {
    if (!taken.some(({ itemAt, valueAt }) => itemAt === pair.itemAt || valueAt === pair.valueAt)) taken.push(pair);
  }
  return taken.sort((a, b) => a.itemAt - b.itemAt).map(({ valueAt, verdict }) => ({ value: extra[valueAt], verdict }));
}

/** Goes breadth first, so that a long list in the item does not crowd out its other fields. */
function outlineOf(item: unknown, ignoresOrder: boolean): Outline {
  const outline: Outline = { plain: [], open: [] };
  const queue = [{ path: [] as string[], value: item }];
  for (const { path, value } of queue) {
    const hasFields = !isMatcher(value) && (isList(value) ? !ignoresOrder : typeTagOf(value) === "Object");
    const fields = containedFields(value) ?? (hasFields ? (value as Record<string, unknown>) : undefined);
    if (fields && path.length < MOST.depth) {
      const room = Math.max(0, 2 * MOST.leaves - queue.length);
      for (const key of keys(fields).slice(0, Math.min(room, MOST.leaves)))
        queue.push({ path: [...path, key], value: fields[key] });
    } else if (isObject(value) || isHandle(value)) {
      if (path.length > 0 || isMatcher(value)) outline.open.push(path);
    } else if (value !== undefined) outline.plain.push({ path, value });
  }
  return outline;
}

/** The positions of the few values that have the most in common with an item. */
function likeliest({ plain, open }: Outline, extra: readonly unknown[], rivals: number): number[] {
  const best: { at: number; misses: number }[] = [];
  const most = Math.max(MOST.compared, rivals);
  let allowed = plain.length >> 1;
  if (plain.length + open.length === 0) return [];
  for (let at = 0; at < extra.length && allowed >= 0; at++) {
    let misses = 0;
    for (const { path, value } of plain) if (!is(partAt(extra[at], path), value) && ++misses > allowed) break;
    if (misses > allowed) continue;
    if (misses === plain.length && open.some((path) => path.length > 0 && partAt(extra[at], path) === undefined))
      continue;
    best.push({ at, misses });
    best.sort((a, b) => a.misses - b.misses).splice(most);
    if (best.length === most) allowed = (best.at(-1)?.misses ?? 0) - 1;
  }
  return best.map(({ at }) => at);
}

function partAt(value: unknown, path: readonly string[]): unknown {
  let part = value;
  for (const key of path) part = isObject(part) ? part[key] : undefined;
  return part;
}
