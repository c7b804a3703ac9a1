import { cellsOf, copyData, type Row, type Verdict } from "../../src/engine";
import { andThen, inTurn, isHandle, isObject, settle, typeTagOf, type Eventually } from "../support/kit";
import { checkRow } from "./rows";
import { failure, judgeError, judgeResult, PASS, type Comparers } from "./judge";
import type { Report } from "./report";
import type { SpecClaims } from "./types";

/** What the rows of one evaluation have in common. */
export interface SpecRun extends Comparers {
  readonly subject: (...args: unknown[]) => unknown;
  readonly repeat: number;
  readonly report: Report;
}

const UNEXPECTED_PASS = failure(() => "It is marked $failing, but it passed. Remove the mark.");

/** Calls the subject as the row says, and adds the row to the report if it is wrong. */
export function runRow(row: Row, run: SpecRun): Eventually<void> {
  const claims = claimsOf(row);
  const verdict = run.repeat === 1 ? call(claims, claims.input, run) : callRepeatedly(claims, run);
  if (verdict === PASS && !row.failing) return;
  return andThen(verdict, (outcome) => {
    if (outcome.pass && row.failing) run.report.add(row, UNEXPECTED_PASS);
    else if (!outcome.pass && (!row.failing || outcome.refused)) run.report.add(row, outcome);
  });
}

function call(claims: SpecClaims, input: readonly unknown[], run: SpecRun): Eventually<Verdict> {
  const { subject } = run;
  return settle(
    () => subject(...input),
    (result) => judgeResult(claims, result, run),
    (error) => judgeError(claims, error, run),
  );
}

/** Stops at the first wrong call. Once a call has changed the input, the others get copies of it as it was. */
function callRepeatedly(claims: SpecClaims, run: SpecRun): Eventually<Verdict> {
  const written = claims.input.some(isObject) ? copyData(claims.input) : undefined;
  const nextInput = (): readonly unknown[] =>
    !written || run.isSurelyEqual(claims.input, written) || run.equals(claims.input, written)
      ? claims.input
      : copyData(written);
  let outcome = PASS;
  const callNumber = (number: number): Eventually<void> =>
    andThen(call(claims, number === 1 ? claims.input : nextInput(), run), (verdict) => {
      if (!verdict.pass) outcome = { ...verdict, reason: () => `Call ${number} of ${run.repeat}\n${verdict.reason()}` };
    });
  const turns = Array.from({ length: run.repeat });
  return andThen(
    inTurn(turns, (_, index) => (outcome.pass ? callNumber(index + 1) : undefined)),
    () => outcome,
  );
}

function claimsOf(row: Row): SpecClaims {
  const cells = row.source.kind === "file" ? cellsOf(row) : row.cells;
  const claims = (holdsHandles(cells) ? withHandlesRead(row) : cells) as unknown as SpecClaims;
  const { input, output, outputIn } = claims;
  if (!input.some(isObject) || !(isObject(output) || outputIn)) return claims;
  // An output that shares an object with the arguments would follow every change that the call makes to it.
  const inInput = objectsIn(input);
  if (![...objectsIn([output, outputIn])].some((part) => inInput.has(part))) return claims;
  return { ...claims, ...copyData({ outputIn }), ...("output" in claims && copyData({ output })) };
}

function objectsIn(root: object): Set<object> {
  const found = new Set([root]);
  for (const holder of found) {
    if (ArrayBuffer.isView(holder)) continue;
    const parts: Iterable<unknown> = /^(Map|Set)$/.test(typeTagOf(holder))
      ? (holder as Set<unknown>)
      : Object.values(holder);
    for (const part of parts) if (isObject(part)) found.add(part);
  }
  return found;
}

function holdsHandles(cells: Row["cells"]): boolean {
  for (const key in cells) if (isHandle(cells[key])) return true;
  return (cells.input as unknown[]).some(isHandle);
}

function valueOf(cell: unknown): unknown {
  return isHandle(cell) ? cell() : cell;
}

function withHandlesRead(row: Row): Row["cells"] {
  const cells = cellsOf(row);
  for (const key in cells) cells[key] = valueOf(cells[key]);
  checkRow({ ...row, cells });
  return { ...cells, input: (cells.input as unknown[]).map(valueOf) };
}
