import { remember } from "../../src/engine";
import { Fingerprinter, isComparedByFields, isLoose, LOOSE, mix, type Fingerprint } from "./fingerprint";
import type { Candidates, Group } from "./maximum-matching";

type Path = readonly string[];

/** The positions of the received values, by fingerprint. */
interface Index {
  readonly groups: Map<Fingerprint, number[]>;
  readonly loose: number[];
}

/** These bound the memory for items that hold matchers; past them, an item is tried on more values. */
const MOST = { indexes: 16, paths: 32, pathLength: 4 };
const NONE: Group = [];

/**
 * For each expected item, the received values worth comparing with it. An item that holds a matcher
 * is looked up by its plain parts, such as the `id` of `{ id: 7, createdAt: expect.any(Date) }`.
 *
 * @param trustFingerprints False if equality testers may call any two values equal.
 */
export function findCandidates(
  expected: readonly unknown[],
  received: readonly unknown[],
  trustFingerprints: boolean,
): Candidates[] {
  const fingerprinter = new Fingerprinter();
  const everything = [received.map((_, position) => position)];
  const whole = indexBy(received, (value) => fingerprinter.of(value));
  const partial = new Map<string, Index>();

  const lookUp = ({ groups, loose }: Index, fingerprint: Fingerprint): Candidates => {
    const likely = groups.get(fingerprint) ?? NONE;
    return { likely, possible: trustFingerprints && !isLoose(fingerprint) ? [likely, loose] : everything };
  };

  return expected.map((item) => {
    const fingerprint = fingerprinter.of(item);
    const paths = isLoose(fingerprint) ? plainPaths(item, fingerprinter) : [];
    if (paths.length === 0) return lookUp(whole, fingerprint);
    const name = JSON.stringify(paths);
    if (partial.size === MOST.indexes && !partial.has(name)) return lookUp(whole, fingerprint);
    const ofParts = (value: unknown): Fingerprint =>
      paths.reduce((sum, path) => mix(sum, fingerprintAt(value, path, fingerprinter)), 0);
    const index = remember(partial, name, () => indexBy(received, ofParts));
    return lookUp(index, ofParts(item));
  });
}

function indexBy(values: readonly unknown[], fingerprintOf: (value: unknown) => Fingerprint): Index {
  const index: Index = { groups: new Map(), loose: [] };
  values.forEach((value, position) => {
    const fingerprint = fingerprintOf(value);
    const group = index.groups.get(fingerprint);
    if (group) group.push(position);
    else index.groups.set(fingerprint, [position]);
    if (isLoose(fingerprint)) index.loose.push(position);
  });
  return index;
}

/** Where the parts of `item` are whose fingerprints can be trusted. */
function plainPaths(item: unknown, fingerprinter: Fingerprinter): Path[] {
  const paths: Path[] = [];
  const visit = (value: unknown, path: Path): void => {
    if (value === undefined || paths.length === MOST.paths) return;
    if (!isLoose(fingerprinter.of(value))) paths.push(path);
    else if (path.length < MOST.pathLength && isComparedByFields(value)) {
      for (const key of Object.keys(value)) visit(value[key], [...path, key]);
    }
  };
  visit(item, []);
  return paths;
}

function fingerprintAt(value: unknown, path: Path, fingerprinter: Fingerprinter): Fingerprint {
  let part = value;
  for (const key of path) {
    if (!isComparedByFields(part)) return isLoose(fingerprinter.of(part)) ? LOOSE : 0;
    part = part[key];
  }
  return fingerprinter.of(part);
}
