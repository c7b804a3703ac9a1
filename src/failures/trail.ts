// Adds the trail to a failure: a line for each origin of the test, and how to rerun it. Jest draws its
// code frame from the first stack frame in the user's code, so the line to show is put first in the stack.

import { amend, type Amendment } from "../base/errors/amend";
import type { CallSite } from "../base/errors/call-site";
import { frameAt, isLibraryFrame, isUserFrame, positionOf, type Position } from "../base/errors/frames";
import { sharedKey } from "../base/modules/state";
import { declarationSiteOf, reportsLocations, setLocation, testFile, testsIn, type Scope } from "../jest/circus";
import { afterCollection, amendFailures } from "../jest/lifecycle";
import { drawCodeFrame, stackUnder, type CodeFrame } from "./code-frame";
import { originsOf, type Origin } from "./origin";
import { rerunLines } from "./rerun";

const CODE_FRAME = Symbol.for(sharedKey("codeFrame"));

/** Starts adding the trail to failures, and correcting the locations of generated tests. */
export function enableTrails(): void {
  amendFailures(trailOf);
  afterCollection(() => {
    if (reportsLocations()) testsIn().forEach(correctLocation);
  });
}

/** A copy of `thrown` whose code frame is `site`, whatever test it ends up failing. */
export function blame(thrown: unknown, site: CallSite): Error {
  return Object.defineProperty(amend(thrown), CODE_FRAME, { value: site.userPosition });
}

function trailOf(test: Scope, error: Error | undefined): Amendment | undefined {
  const origins = originsOf(test);
  const blamed = (error as { [CODE_FRAME]?: Position } | undefined)?.[CODE_FRAME];
  // A plain test gets no trail. An empty amendment still drops the library's frames from its stack.
  if (origins.length === 0 && !blamed) return isLibraryFrame(String(error?.stack)) ? {} : undefined;
  const lines = origins.flatMap((origin) => origin.explain?.() ?? []);
  const chosen: CodeFrame | undefined = blamed ?? origins.map((origin) => origin.codeFrame?.()).find(Boolean);
  if (lines.length > 0) lines.push(...rerunLines(test));
  // A data file gives its lines, and we draw its code frame. Jest draws all others.
  if (chosen?.lineAt) lines.push("", drawCodeFrame(chosen, String(error?.message).includes("\x1b[")));
  return {
    ...(lines.length > 0 && { note: lines.join("\n") }),
    frames: (frames) =>
      chosen?.lineAt ? stackUnder(chosen, frames) : startingAt(chosen ?? fallback(frames, origins), frames),
  };
}

/** A group from a package fails on no line of the user's, so the line of the inclusion is shown. */
function fallback(frames: string[], origins: Origin[]): Position | undefined {
  return frames.some(isUserFrame) ? undefined : origins[0]?.site.userPosition;
}

function startingAt(position: Position | undefined, frames: string[]): string[] {
  const first = positionOf(frames[0] ?? "");
  const isThere = first?.file === position?.file && first?.line === position?.line;
  return position && !isThere ? [frameAt(position), ...frames] : frames;
}

function correctLocation(test: Scope): void {
  const origins = originsOf(test).reverse();
  if (origins.length === 0) return;
  const file = testFile();
  const own = declarationSiteOf(test).position;
  const inclusion = (): Position | undefined => origins.map(({ site }) => site.positionIn(file)).find(Boolean);
  const position = own?.file === file ? own : (inclusion() ?? own);
  if (position) setLocation(test, position);
}
