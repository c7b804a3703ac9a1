import { sharedExamples, step, type SharedGroup } from "../src";
import { jestGlobals } from "./support/jest";
import { classOf, isObject, outline } from "./support/outline";
import { Usage } from "./support/usage";

interface Codec {
  encode(value: never): unknown;
  decode(encoded: never): unknown;
}

type Arguments = [codec: Codec, samples: readonly unknown[]];

const usage = new Usage("aRoundTrip", "{ encode, decode }, [sample, another]");

/**
 * The laws of an `encode` and a `decode` that undoes it, sync or async. Values are compared as by
 * `toEqual`. An encoding may differ from call to call, as a cipher's does.
 *
 * @example
 * itBehavesLike(aRoundTrip, { encode: JSON.stringify, decode: JSON.parse }, [1, "a", { b: [null] }]);
 */
export const aRoundTrip: SharedGroup<"a round trip", Arguments> = sharedExamples("a round trip", laws);

function laws(...[codec, samples, ...extra]: Arguments): void {
  for (const name of ["encode", "decode"] as const) {
    usage.requireFunction(
      `a function as ${name}`,
      (codec as Partial<Record<typeof name, unknown>> | undefined)?.[name],
    );
  }
  usage.requireList("a list of at least 1 sample", samples, 1);
  usage.requireNoMore(extra);
  const { it, expect } = jestGlobals();
  const original = outline(samples);
  const encode = (value: unknown): unknown => codec.encode(value as never);
  const decode = (encoded: unknown): unknown => codec.decode(encoded as never);
  const trip = async (value: unknown): Promise<unknown> => decode(await encode(value));

  async function forEachSample(work: (sample: unknown, index: number) => unknown): Promise<void> {
    for (const [index, sample] of samples.entries()) await step(`samples[${index}]`, () => work(sample, index));
  }

  it("decodes each sample from its encoding", async () => {
    await forEachSample(async (sample) => {
      expect(await trip(sample)).toEqual(sample);
    });
  });

  it("keeps the class of each instance", async () => {
    await forEachSample(async (sample) => {
      expect(lostClasses(sample, await trip(sample), "sample", new Set())).toEqual([]);
    });
  });

  it("gives a value that makes the trip again", async () => {
    await forEachSample(async (sample) => {
      expect(await trip(await trip(sample))).toEqual(sample);
    });
  });

  it("decodes one encoding twice", async () => {
    await forEachSample(async (sample) => {
      const encoded = await encode(sample);
      await decode(encoded);
      expect(await decode(encoded)).toEqual(sample);
    });
  });

  it("keeps earlier results intact through later calls", async () => {
    const [encoded, decoded]: [unknown[], unknown[]] = [[], []];
    await forEachSample(async (sample) => encoded.push(await encode(sample)));
    await forEachSample(async (_, index) => decoded.push(await decode(encoded[index])));
    await forEachSample((sample, index) => {
      expect(decoded[index]).toEqual(sample);
    });
  });

  it("leaves the samples as they were", async () => {
    await forEachSample(trip);
    expect(outline(samples)).toEqual(original);
  });
}

/** `toEqual` overlooks classes, and `toStrictEqual` refuses what Node's own modules make. */
function lostClasses(sample: unknown, decoded: unknown, path: string, seen: Set<unknown>): string[] {
  if (!isObject(sample) || !isObject(decoded) || seen.has(sample) || ArrayBuffer.isView(sample)) return [];
  seen.add(sample);
  const [wanted, got] = [classOf(sample), classOf(decoded)];
  if (wanted !== "Object" && wanted !== got) return [`${path} went in as ${wanted} and came back as ${got}`];
  const partsOf = (value: object): Map<unknown, unknown> =>
    wanted === "Map" ? (value as Map<unknown, unknown>) : new Map(Object.entries(value));
  const decodedParts = partsOf(decoded);
  return [...partsOf(sample)].flatMap(([key, part]) =>
    isObject(key) ? [] : lostClasses(part, decodedParts.get(key), `${path}.${String(key)}`, seen),
  );
}
