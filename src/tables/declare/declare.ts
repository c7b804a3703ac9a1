// Turns rows into Jest's tests and `describe`s. Each is declared inside `withOrigin`, which links it to
// its `DeclaredRow`: that is how failures/trail.ts later finds the row of a failed test.

import { CallSite } from "../../base/errors/call-site";
import { misuse, requireFunction, requireText, wrongArgument } from "../../base/errors/misuse";
import { oneLine } from "../../base/text/print";
import { runDeclaringBody, withOrigin } from "../../failures/origin";
import { customBlockOf } from "../../groups/customize";
import { include, toInclusionRequest } from "../../groups/inclusion";
import {
  addDescribe,
  addTest,
  currentScope,
  declaredAt,
  requireCollecting,
  testsIn,
  type Mode,
  type Scope,
  type TestOptions,
} from "../../jest/circus";
import { markTests } from "../../jest/lifecycle";
import { addColumns } from "../../values/definitions";
import { cellsOf, columnsOf, groupsOf, type Cells, type Row, type RowGroup } from "../row";
import { warnOfNoTests } from "../warnings/no-tests";
import { DeclaredRow } from "./declared-row";
import { compileTitle, labelOf, showName, type TitleOf } from "./titles";

type Body = (row: Cells, allRows?: readonly Cells[]) => unknown;

/** A test for each row. */
export function declareTests(rows: readonly Row[], args: unknown[], { mode, concurrent = false }: TestOptions): void {
  const { titleOf, body, rest } = readArguments("table.it", rows, args);
  const [timeout] = rest;
  if (timeout !== undefined && typeof timeout !== "number")
    throw wrongArgument("table.it", "a timeout in milliseconds after its function", timeout);
  if (body.length > 1) {
    const columns = Object.keys(rows[0]?.cells ?? {}).filter((name) => /^[a-z_]\w*$/i.test(name));
    throw misuse(
      "The function of table.it has more than one parameter, but gets only the row: no separate cells, and no `done`. " +
        `Take ({ ${columns.slice(0, 4).join(", ") || "a, b"} }), and return a promise if the test is async.`,
    );
  }
  forEachRow(rows, (row, declared) => {
    const options = { mode: modeOf(row, mode), concurrent, timeout };
    const title = titleOf(row);
    const tests = declaredAt(declared.site, () => addTest(title, () => body(declared.values()), options));
    for (const test of tests) {
      addColumns(test, declared);
      markAsRow(test, row);
    }
  });
}

/** A `describe` for each row. */
export function declareDescribes(rows: readonly Row[], allRows: readonly Cells[], args: unknown[], mode: Mode): void {
  const { titleOf, body } = readArguments("table.describe", rows, args);
  describeRows("table.describe", rows, titleOf, mode, (cells) =>
    runDeclaringBody("The function of table.describe", body, cells, allRows),
  );
}

/** A `describe` for each row, in which a shared group runs with that row. */
export function declareInclusions(rows: readonly Row[], [group, ...rest]: unknown[], mode: Mode): void {
  requireCollecting("table.itBehavesLike");
  if (!rest.every(customBlockOf)) {
    throw misuse(
      "table.itBehavesLike gives the group the row and nothing else. Add other arguments as columns, with table.map.",
    );
  }
  const request = toInclusionRequest("table.itBehavesLike", group, rest, new CallSite());
  const titleOf: TitleOf = (row) =>
    oneLine([`behaves like ${request.group.name} (${labelOf(row)})`, request.custom?.label].filter(Boolean).join(" "));
  describeRows("table.itBehavesLike", rows, titleOf, mode, (cells) => include({ ...request, args: [cells] }, false));
}

function readArguments(
  call: string,
  rows: readonly Row[],
  args: unknown[],
): { titleOf: TitleOf; body: Body; rest: unknown[] } {
  const [title, body, ...rest] = typeof args[0] === "function" ? [undefined, ...args] : args;
  if (typeof args[0] !== "function") requireText(call, "a title or a function as its first argument", title);
  requireFunction(call, "a function that takes the row", body);
  requireCollecting(call);
  return {
    titleOf: typeof title === "string" ? compileTitle(title, columnsOf(rows)) : labelOf,
    body: body as Body,
    rest,
  };
}

function describeRows(
  call: string,
  rows: readonly Row[],
  titleOf: TitleOf,
  mode: Mode,
  fill: (cells: Cells) => void,
): void {
  let hasTests = false as boolean;
  forEachRow(rows, (row, declared) => {
    const body = (): void => {
      addColumns(currentScope(), declared);
      fill(cellsOf(row));
      markAsRow(currentScope(), row);
      hasTests ||= testsIn(currentScope()).length > 0;
    };
    addDescribe(titleOf(row), body, modeOf(row, mode));
  });
  if (!hasTests) warnOfNoTests(call);
}

function markAsRow(scope: Scope, { skip, failing }: Row): void {
  if (skip || failing) markTests(scope, { kind: skip ? "skip" : "failing" });
}

function modeOf(row: Row, ofTable: Mode): Mode {
  return row.skip ? "skip" : (ofTable ?? (row.only ? "only" : undefined));
}

/** Calls `declare` for each row, inside a `describe` for each of its groups. */
function forEachRow(rows: readonly Row[], declare: (row: Row, declared: DeclaredRow) => void): void {
  const site = new CallSite();
  let next = 0;
  const declareGroup = (depth: number, group?: RowGroup): void => {
    while (next < rows.length) {
      const row = rows[next] as Row;
      const groups = groupsOf(row);
      if (groups[depth - 1] !== group) return;
      const inner = groups[depth];
      if (inner) {
        addDescribe(showName(inner.name), () => declareGroup(depth + 1, inner));
      } else {
        next++;
        const declared = new DeclaredRow(row, site);
        withOrigin(declared, () => declare(row, declared));
      }
    }
  };
  declareGroup(0);
}
