// Compares two recordings, for the methods of `contentsOf(...)`.
import { misuse } from "../../base/errors/misuse";
import { isOutOfRoom } from "../../base/text/print-limit";
import { Pair } from "../pair-walk";
import { GetterProbe } from "./getter-probe";
import { Recording } from "./recording";
import { RecordingWalk, TOO_TANGLED, type Finding, type Rules } from "./walk";

/** The rules for whether a value has changed at all. */
export const ANY_CHANGE: Rules = { isStrict: true, stopsAtFirst: true };

export function compare(
  expected: unknown,
  received: unknown,
  rules: Rules,
  probe: GetterProbe = new GetterProbe((one, other, same) => compare(one, other, ANY_CHANGE, same)),
): Finding[] {
  const pair = new Pair(received, expected);
  if (showsNoChange(pair, rules.isStrict)) return [{ kind: "unseen", pair }];
  try {
    return new RecordingWalk(rules, { probe, nestedTrials: 0 }).run(pair);
  } catch (error) {
    throw isOutOfRoom(error) ? misuse(TOO_TANGLED) : error;
  }
}

/** As the whole value, a weak collection or an opaque instance looks the same whatever happens to it. */
function showsNoChange({ expected, received }: Pair, isStrict: boolean): boolean {
  if (!(expected instanceof Recording)) return false;
  if (!isStrict || !(received instanceof Recording)) return !isStrict && expected.kind === "weak";
  if (expected.kind === "weak") return received.kind === "weak";
  return expected.isOpaque && expected.original === received.original;
}
