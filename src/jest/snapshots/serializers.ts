import type { Config, Plugin } from "pretty-format";
import { sharedState } from "../../base/modules/state";
import { isJestReady, jestExpect } from "../circus";
import { unsupportedJest } from "../unsupported";
import { currentSnapshotState } from "./update-mode";

interface SnapshotState {
  match(call: { testName: string; received: unknown; isInline: boolean }): unknown;
}

interface WithSerializers {
  addSnapshotSerializer(plugin: Plugin): void;
}

const probe = sharedState("serializer probe", () => ({
  value: {},
  /** A snapshot state of our own, so that the user's snapshot counters stay as they are. */
  snapshots: undefined as SnapshotState | undefined,
  caught: undefined as readonly Plugin[] | undefined,
}));

/**
 * The serializers that a snapshot would try now, in order. Jest keeps the list to itself, but hands it
 * to each serializer that it calls: so we add one that accepts a single value, and have that printed.
 */
export function snapshotSerializers(): readonly Plugin[] {
  if (!isJestReady()) return [];
  const known = probe.snapshots && printProbe();
  if (known) return known;
  try {
    const State = currentSnapshotState()?.constructor as new (path: string, options: object) => SnapshotState;
    probe.snapshots ??= new State("", { updateSnapshot: "none" });
    // Ours is added anew if a later serializer of the user's accepts every value, and so hides it.
    (jestExpect() as unknown as WithSerializers).addSnapshotSerializer({
      test: (value) => value === probe.value,
      serialize: catchList,
    });
  } catch {
    // Reported below.
  }
  const found = printProbe();
  if (!found) throw unsupportedJest("the list of snapshot serializers");
  return found;
}

/** Those that the user added. Jest's own come last, starting with the one for React's test renderer. */
export function usersSnapshotSerializers(): readonly Plugin[] {
  const all = snapshotSerializers();
  const rendered = { $$typeof: Symbol.for("react.test.json") };
  return all.slice(
    0,
    all.findLastIndex((serializer) => serializer.test(rendered)),
  );
}

function catchList(_: unknown, { plugins }: Config): never {
  probe.caught = plugins;
  throw new Error("Stops Jest before it looks for a snapshot file.");
}

function printProbe(): readonly Plugin[] | undefined {
  probe.caught = undefined;
  try {
    probe.snapshots?.match({ testName: "", received: probe.value, isInline: false });
  } catch {
    // Ours has the list by now, or another serializer was in its way.
  }
  return probe.caught;
}
