import { containedFields, isHandle, isList, isMatcher, isObject } from "../support/kit";
import { isComparedByFields, isLoose, LOOSE, mix, type Fingerprint, type Fingerprinter } from "./fingerprint";
import type { Candidates, Group } from "./maximum-matching";

interface Step {
  readonly key: string;
  /** `expect.objectContaining` reads the key from a value of any kind, and from its prototypes. */
  readonly isOfAnyValue: boolean;
}

type Path = readonly Step[];

/** The positions of the received values, by fingerprint. */
interface Index {
  readonly groups: Map<Fingerprint, number[]>;
  readonly loose: number[];
}

/** The parts of an item whose fingerprints can be trusted. */
interface PlainParts {
  readonly paths: Path[];
  /** The same for items with the same paths. */
  name: string;
  fingerprint: Fingerprint;
}

/** These bound the memory for items that hold matchers; past them, an item is tried on more values. */
const MOST = { indexes: 16, paths: 32, pathLength: 4 };
const NONE: Group = [];

const { keys } = Object;

/**
 * For each expected item, the received values worth comparing with it. An item that holds a matcher
 * is looked up by its plain parts, such as the `id` of `{ id: 7, createdAt: expect.any(Date) }` or
 * of `expect.objectContaining({ id: 7 })`.
 *
 * @param trustFingerprints False if equality testers may call any two values equal.
 */
export function findCandidates(
  expected: readonly unknown[],
  received: readonly unknown[],
  fingerprinter: Fingerprinter,
  trustFingerprints: boolean,
): Candidates[] {
  const everything = [received.map((_, position) => position)];
  let whole: Index | undefined;
  const partial = new Map<string, Index>();

  const lookUp = ({ groups, loose }: Index, fingerprint: Fingerprint): Candidates => {
    const likely = groups.get(fingerprint) ?? NONE;
    return { likely, possible: trustFingerprints && !isLoose(fingerprint) ? [likely, loose] : everything };
  };

  return expected.map((item) => {
    const fingerprint = fingerprinter.of(item);
    const parts = isLoose(fingerprint) ? plainParts(item, fingerprinter) : undefined;
    if (!parts?.paths.length || (partial.size === MOST.indexes && !partial.has(parts.name))) {
      return lookUp((whole ??= indexBy(received, (value) => fingerprinter.of(value))), fingerprint);
    }
    let index = partial.get(parts.name);
    if (!index) {
      const ofParts = (value: unknown): Fingerprint =>
        parts.paths.reduce((sum, path) => mix(sum, fingerprintAt(value, path, fingerprinter)), 0);
      partial.set(parts.name, (index = indexBy(received, ofParts)));
    }
    return lookUp(index, parts.fingerprint);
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

function plainParts(item: unknown, fingerprinter: Fingerprinter): PlainParts {
  const parts: PlainParts = { paths: [], name: "", fingerprint: 0 };
  const visit = (value: unknown, path: Path, isContained: boolean): void => {
    if (value === undefined || parts.paths.length === MOST.paths) return;
    // Inside `expect.objectContaining` Jest does not look into sets and maps, so a whole object is not to be trusted.
    const fingerprint = isContained && isObject(value) && !(value instanceof Date) ? LOOSE : fingerprinter.of(value);
    if (!isLoose(fingerprint)) {
      parts.paths.push(path);
      for (const { key, isOfAnyValue } of path) parts.name += `${key.length}${isOfAnyValue ? "?" : "."}${key}`;
      parts.name += ";";
      parts.fingerprint = mix(parts.fingerprint, fingerprint);
    } else if (path.length < MOST.pathLength) {
      const contained = containedFields(value);
      const hasPlaces = isComparedByFields(value) && !(fingerprinter.ignoresOrder && isList(value));
      const fields = contained ?? (hasPlaces ? value : {});
      const isOfAnyValue = contained !== undefined;
      for (const key of keys(fields)) visit(fields[key], [...path, { key, isOfAnyValue }], isContained || isOfAnyValue);
    }
  };
  visit(item, [], false);
  return parts;
}

function fingerprintAt(value: unknown, path: Path, fingerprinter: Fingerprinter): Fingerprint {
  let part = value;
  for (const { key, isOfAnyValue } of path) {
    const isReadable = isOfAnyValue ? !isMatcher(part) && !isHandle(part) : isComparedByFields(part);
    if (!isReadable) return isLoose(fingerprinter.of(part)) ? LOOSE : 0;
    try {
      part = (part as Record<string, unknown> | undefined)?.[key];
    } catch {
      // Jest may never get as far as this getter.
      return LOOSE;
    }
  }
  return fingerprinter.of(part);
}
