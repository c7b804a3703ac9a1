/** Whole numbers with fewer digits than this are always exact. */
export const RISKY_DIGITS = 16;

/** The whole number that `text` spells, if a `number` would change its digits. */
export function oversizedInteger(text: string): bigint | undefined {
  if (text.length < RISKY_DIGITS || !/^([+-]?\d+|0x[\da-f]+|0o[0-7]+)$/i.test(text)) return undefined;
  const [exact, rounded] = [BigInt(text), Number(text)];
  return Number.isFinite(rounded) && BigInt(rounded) === exact ? undefined : exact;
}
