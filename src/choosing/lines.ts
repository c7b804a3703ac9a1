import type { CallSite } from "../errors/call-site";
import { positionOf, type Position } from "../errors/frames";
import { remember } from "../platform/state";
import { isSourceFile } from "../related/kinds";
import { callsBehind } from "../runner/deselect";
import { enclosingScopes, type Scope } from "../runner/scopes";
import { originsOf, type Origin } from "../trail/origin";
import type { Line } from "./choice";
import { candidatesAt } from "./declarations";

// Reading a stack runs source maps, so none is read twice, and none at all for the line of a row.
const sites = new Map<Scope, CallSite>();
const stacks = new Map<CallSite, Position[]>();
const places = new Map<Origin, Position | undefined>();

/** Those of `tests` that the innermost declaration around a line declares. */
export function testsAt({ file, givenFile, line }: Line, tests: readonly Scope[]): Scope[] {
  const names = [...new Set([file, givenFile])];
  const isChosen = (origin: Origin): boolean => names.some((name) => origin.isChosenBy?.(name, line));
  const cases = tests.filter((test) => originsOf(test).some(isChosen));
  if (cases.length > 0 || !isSourceFile(file)) return cases;

  for (const candidate of candidatesAt(file, line)) {
    const isHere = (position: Position | undefined): boolean => position?.file === file && candidate.holds(position);
    const found = tests.filter(
      (test) =>
        originsOf(test).map(placeOf).some(isHere) || (candidate.kind === "statement" && callsOf(test).some(isHere)),
    );
    if (found.length > 0) return found;
  }
  return [];
}

/** Where a row, a scenario or an inclusion is written. */
function placeOf(origin: Origin): Position | undefined {
  if (origin.isChosenBy) return undefined;
  return remember(places, origin, () => (origin.written ? origin.written() : origin.site.position));
}

/** The calls that were running when a test was declared: its own, and each `describe`, inclusion and helper around it. */
function callsOf(test: Scope): Position[] {
  const site = remember(sites, test, () => rowOf(test)?.site ?? callsBehind(test));
  return remember(stacks, site, () => site.frames.flatMap((frame) => positionOf(frame) ?? []));
}

/** The row that a test was made of by its table, whose rows all share one stack. */
function rowOf(test: Scope): Origin | undefined {
  const [own] = originsOf(test);
  const [inherited] = originsOf(enclosingScopes(test)[1] as Scope);
  return own?.written && own !== inherited ? own : undefined;
}
