import { cellsOf, copyData, type Row, type Verdict } from "../../src/engine";
import { isObject, kindOf } from "../support/kinds";
import { andThen, inTurn, isHandle, settle, type Eventually } from "../support/kit";
import { checkRow } from "./check-row";
import { failure, judgeError, judgeResult, PASS, type Judges } from "./judge";
import type { Report } from "./report";
import type { Claims } from "./types";

/** What the rows of one evaluation have in common. */
export interface Trial extends Judges {
  readonly subject: (...args: unknown[]) => unknown;
  readonly repeat: number;
  readonly report: Report;
}

const UNEXPECTED_PASS = failure(() => "It is marked $failing, but it passed. Remove the mark.");

/** Calls the subject as the row says, and adds the row to the report if it is wrong. */
export function runRow(row: Row, trial: Trial): Eventually<void> {
  const claims = claimsOf(row);
  const verdict = trial.repeat === 1 ? call(claims, claims.input, trial) : callRepeatedly(claims, trial);
  if (verdict === PASS && !row.failing) return;
  return andThen(verdict, (outcome) => {
    const isExpectedFailure = row.failing && !outcome.refused;
    if (outcome.pass ? row.failing : !isExpectedFailure)
      trial.report.add(row, outcome.pass ? UNEXPECTED_PASS : outcome);
  });
}

function call(claims: Claims, input: readonly unknown[], trial: Trial): Eventually<Verdict> {
  const { subject } = trial;
  return settle(
    () => subject(...input),
    (result) => judgeResult(claims, result, trial),
    (error) => judgeError(claims, error, trial),
  );
}

/** Stops at the first wrong call. Once a call has changed the input, the others get copies of it as it was. */
function callRepeatedly(claims: Claims, trial: Trial): Eventually<Verdict> {
  const written = claims.input.some(isObject) ? copyData(claims.input) : undefined;
  const nextInput = (): readonly unknown[] =>
    !written || trial.isSurelyEqual(claims.input, written) || trial.equals(claims.input, written)
      ? claims.input
      : copyData(written);
  let outcome = PASS;
  const callNumber = (number: number): Eventually<void> =>
    andThen(call(claims, number === 1 ? claims.input : nextInput(), trial), (verdict) => {
      if (!verdict.pass)
        outcome = { ...verdict, reason: () => `Call ${number} of ${trial.repeat}\n${verdict.reason()}` };
    });
  const turns = Array.from({ length: trial.repeat });
  return andThen(
    inTurn(turns, (_, index) => (outcome.pass ? callNumber(index + 1) : undefined)),
    () => outcome,
  );
}

function claimsOf(row: Row): Claims {
  const cells = row.source.kind === "file" ? cellsOf(row) : row.cells;
  const claims = (holdsHandles(cells) ? withHandlesRead(row) : cells) as unknown as Claims;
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
    const parts: Iterable<unknown> = /^(Map|Set)$/.test(kindOf(holder))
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
