// A project may hold two releases, as when a published contract depends on an older one. Each would keep
// its own groups and lazy values, and an override would be lost. So one release serves a whole test file:
// the first to load. Older ones hand out its exports, and a newer one throws, since it has names that the first lacks.
import { isInSandbox } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";

/** What a release offers to the others. They all read it, so its shape never changes. */
export interface Release {
  readonly version: string;
  readonly folder: string;
  loadBundle(name: string): object;
  runBundle(name: string): object;
}

/** The one symbol that has no version. Releases up to 0.2 keep all their state in this map. */
const ALL_RELEASES = Symbol.for("jest-behaves");

/** The release whose bundles `own` must use. Outside Jest there is nothing to share, and each uses its own. */
export function servingRelease(own: Release): Release {
  if (!isInSandbox) return own;
  const slots = ((globalThis as { [ALL_RELEASES]?: Map<string, unknown> })[ALL_RELEASES] ??= slotsServedBy(own));
  const first = slots.get("release") as Release | undefined;
  if (first?.version === own.version) return own;
  if (first && first.version.localeCompare(own.version, "en", { numeric: true }) > 0) return first;
  const [folder = "another folder"] = first ? [first.folder] : ((slots.get("library folders") ?? []) as string[]);
  throw new Error(
    `jest-behaves ${own.version} (in ${own.folder}) cannot run in this test file, because the older ` +
      `${first?.version ?? "0.1 or 0.2"} (in ${folder}) was loaded first. A newer release can serve an older one, but not ` +
      `the other way round. Install ${own.version} in your project, and list "jest-behaves/setup" first in setupFiles.`,
  );
}

/**
 * 0.2 looks in the slot "bundles", under `<folder>/bundles/<name> <build>`, before it runs a bundle of
 * its own. 0.1 has no bundles and cannot be served; it gives itself away by asking for the slot "groups".
 */
function slotsServedBy(release: Release): Map<string, unknown> {
  const get = (key: string): object => {
    const [, folder = "", name = ""] = /^(.*)bundles.([\w-]+\.js) \w+$/s.exec(key) ?? [];
    sharedState("library folders", () => new Set<string>()).add(folder);
    return release.loadBundle(name);
  };
  const slots = new Map<string, unknown>(Object.entries({ release, bundles: { has: () => true, get } }));
  const has = (name: string): boolean => {
    if (name !== "groups") return slots.get(name) !== undefined;
    throw new Error(`jest-behaves 0.1 cannot run beside ${release.version}. Upgrade the package that depends on it.`);
  };
  return Object.assign(slots, { has });
}
