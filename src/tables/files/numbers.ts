/** A number that is written with fewer characters than this, and no exponent, keeps its whole digits. */
export const RISKY_DIGITS = 16;

const DECIMAL = /^[+-]?(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** A placeholder for a number that parsing would change. It becomes an error only if it ends up in a row. */
export class InexactNumber {
  constructor(
    readonly text: string,
    /** What the parser makes of it. */
    readonly value: number | string,
  ) {}

  /** Keeps `isRecord` from taking it for a mapping. */
  get [Symbol.toStringTag](): string {
    return "InexactNumber";
  }

  toJSON(): number | string {
    return this.value;
  }

  toString(): string {
    return String(this.value);
  }
}

/** If a `number` would change `text`: a bigint for an integer, and a placeholder for a decimal. */
export function exactForm(text: string, value: number | string = +text): bigint | InexactNumber | undefined {
  if (text.length >= RISKY_DIGITS && /^([+-]?\d+|0x[\da-f]+|0o[0-7]+)$/i.test(text)) {
    const [exact, rounded] = [BigInt(text), Number(text)];
    return Number.isFinite(rounded) && BigInt(rounded) === exact ? undefined : exact;
  }
  return isAltered(text, +text) ? new InexactNumber(text, value) : undefined;
}

/** Whether a decimal becomes zero or infinite, or its whole digits change. Any fraction may be rounded. */
function isAltered(text: string, number: number): boolean {
  // Rounding never crosses a whole number that it could have given.
  if (number % 1 !== 0 && number - number === 0) return false;
  if (text.length < RISKY_DIGITS && !text.includes("e") && !text.includes("E")) return false;
  const [, whole, fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return false;
  const written = (whole + fraction).replace(/^0+/, "");
  if (written === "") return false;
  if (number === 0 || !Number.isFinite(number)) return true;

  const wholeLength = written.length - fraction.length + Number(exponent);
  const digits = written.slice(0, Math.max(0, wholeLength));
  const size = Math.abs(number);
  if (digits.padEnd(wholeLength, "0") === BigInt(size).toString()) return false;
  // 6.022e23 states four digits, and the number has those, though not the zeros after them.
  const [rounded = "", power] = size.toExponential(Math.min(100, significantIn(digits) - 1)).split("e");
  return Number(power) + 1 !== wholeLength || rounded.replace(".", "").padEnd(digits.length, "0") !== digits;
}

function significantIn(digits: string): number {
  let length = digits.length;
  while (digits[length - 1] === "0") length--;
  // Zeros that are written count, as far as a number has digits.
  return Math.max(1, length, Math.min(digits.length, RISKY_DIGITS - 1));
}
