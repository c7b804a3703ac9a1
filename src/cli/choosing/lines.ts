// Finds the tests that a `file:line` stands for. The syntax tree says which statements and rows are around
// the line. The stack at which a test was declared says whether it comes from one of them.
import type { CallSite } from "../../base/errors/call-site";
import { positionOf, type Position } from "../../base/errors/frames";
import { getOrCreate } from "../../base/modules/state";
import { isSourceFile } from "../../config/related/source-file";
import { isWrittenApart, originsOf, type Origin } from "../../failures/origin";
import { declarationSiteOf, enclosingScopes, testFile, type Scope } from "../../jest/circus";
import type { FileLine } from "./choice";
import { candidatesAt } from "./declarations";

const FEW_ROWS = 100;

// Reading a stack runs source maps, so none is read twice, and none at all for the line of a row.
const sites = new Map<Scope, CallSite>();
const stacks = new Map<CallSite, Position[]>();
const places = new Map<Origin, Position | undefined>();

/** Those of `tests` that the innermost declaration around a line declares. */
export function testsAt({ file, givenFile, line }: FileLine, tests: readonly Scope[]): Scope[] {
  const originsByTest = tests.map(originsOf);
  const origins = [...new Set(originsByTest.flat())];
  const madeBy = (makers: Origin[], orIs?: (test: Scope) => boolean): Scope[] => {
    const wanted = new Set(makers);
    return tests.filter((test, index) => originsByTest[index]?.some((origin) => wanted.has(origin)) || orIs?.(test));
  };

  const names = [...new Set([file, givenFile])];
  const cases = origins.filter((origin) => names.some((name) => origin.isChosenBy?.(name, line)));
  if (cases.length > 0 || !(isSourceFile(file) || file === testFile())) return madeBy(cases);

  const inCode = origins.filter((origin) => !origin.isChosenBy?.(file));
  const likely = aroundLine(inCode, line);
  for (const { kind, holds } of candidatesAt(file, line)) {
    const isHere = (position: Position | undefined): boolean => position?.file === file && holds(position);
    const writtenHere = (among: Origin[]): Origin[] => among.filter((origin) => isHere(placeOf(origin)));
    const rows = kind === "rows" ? writtenHere(likely) : [];
    if (rows.length > 0) return madeBy(rows);
    const found = madeBy(writtenHere(inCode), (test) => kind === "statement" && callsOf(test).some(isHere));
    if (found.length > 0) return found;
  }
  return [];
}

/**
 * Narrows each long table to the rows that start on `line` and the last one before it. The search is
 * binary, so it can miss in a table whose rows do not run in written order: the caller then tries all.
 */
function aroundLine(origins: readonly Origin[], line: number): Origin[] {
  const tables = new Map<CallSite, Origin[]>();
  for (const origin of origins) getOrCreate(tables, origin.site, () => []).push(origin);
  return [...tables.values()].flatMap((rows) => {
    const countBefore = (limit: number): number => {
      let [low, high] = [0, rows.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((placeOf(rows[middle] as Origin)?.line ?? 0) < limit) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return rows.length <= FEW_ROWS ? rows : rows.slice(Math.max(0, countBefore(line) - 1), countBefore(line + 1));
  });
}

/** Where a row, a scenario or an inclusion is written. */
function placeOf(origin: Origin): Position | undefined {
  return getOrCreate(places, origin, () => (origin.position ? origin.position() : origin.site.position));
}

/** The calls that were running when a test was declared: its own, and each `describe`, inclusion and helper around it. */
function callsOf(test: Scope): Position[] {
  const site = getOrCreate(sites, test, () => rowOf(test)?.site ?? declarationSiteOf(test));
  return getOrCreate(stacks, site, () => site.frames.flatMap((frame) => positionOf(frame) ?? []));
}

/** The row that `table.it` made this test from. All rows of a table share one stack, which is then read once. */
function rowOf(test: Scope): Origin | undefined {
  const [own] = originsOf(test);
  const [inherited] = originsOf(enclosingScopes(test)[1] as Scope);
  return own && isWrittenApart(own) && own !== inherited ? own : undefined;
}
