import { amend } from "../base/errors/amend";
import { getOrCreate } from "../base/modules/state";
import { isList } from "../base/objects/type-checks";
import { toInclusionRequest, type InclusionRequest } from "../groups/inclusion";
import { badLine, type Line } from "./lines";

/** Lines that begin alike share their `describe`s. A branch is one such `describe`, and the lines that pass through it. */
export interface Branch {
  readonly request: InclusionRequest;
  readonly lines: [Line, ...Line[]];
  readonly isLast: boolean;
}

/** A `Map` treats 0 and -0 as one key. */
const NEGATIVE_ZERO = Symbol("-0");

/**
 * Groups lines by their item at `depth`, in the order of first appearance. Objects count as the
 * same argument only if they are one object: a look-alike may differ inside, or be changed by a test.
 */
export function branchesAt(depth: number, lines: readonly Line[]): Branch[] {
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): number =>
    getOrCreate(ids, Object.is(value, -0) ? NEGATIVE_ZERO : value, () => ids.size);
  const branches = new Map<string, Branch>();
  for (const line of lines) {
    const request = requestAt(depth, line);
    const isLast = depth === line.items.length - 1;
    const key = [isLast, request.group, request.custom, ...request.args].map(idOf).join();
    const branch = branches.get(key);
    if (!branch) branches.set(key, { request, lines: [line], isLast });
    else if (!isLast) branch.lines.push(line);
    else {
      const [{ number, site }] = branch.lines;
      throw badLine(line, `repeats scenario ${number} (${String(site)}). Change it, or remove it.`);
    }
  }
  return [...branches.values()];
}

function requestAt(depth: number, { items, site }: Line): InclusionRequest {
  const item = items[depth];
  const [group, ...args] = isList(item) && item.length > 0 ? item : [item];
  try {
    return toInclusionRequest("scenarios", group, args, site);
  } catch (error) {
    throw amend(error, { frames: () => site.frames });
  }
}
