// pretty-format prints an object again at each place that holds it, and stops only at a true cycle. Where objects
// all point at each other, as in a framework's fixture, the text grows exponentially and printing never ends.
import type { NewPlugin, OptionsReceived } from "pretty-format";
import { load } from "../modules/load";
import { isObject } from "../objects/type-checks";

/**
 * pretty-format's text, or nothing if the value is too deep or too repetitive to print.
 *
 * @param mostRepeats How many values may be printed inside objects that have been printed before.
 */
export function formatWithinLimit(value: unknown, options: OptionsReceived, mostRepeats: number): string | undefined {
  const counter = new RepeatCounter(mostRepeats);
  try {
    return load("pretty-format").format(value, { ...options, plugins: [counter, ...(options.plugins ?? [])] });
  } catch (error) {
    if (counter.repeats > mostRepeats || isOutOfRoom(error)) return undefined;
    throw error;
  }
}

/** Whether the stack or a string has overflowed. This goes by the message, since pretty-format wraps errors. */
export function isOutOfRoom(error: unknown): boolean {
  return isObject(error) && /^(Maximum call stack size exceeded|Invalid string length)/.test(String(error.message));
}

class RepeatCounter implements NewPlugin {
  repeats = 0;
  private readonly seen = new Set<unknown>();
  private isInRepeat = false;
  private previous: unknown;

  constructor(private readonly mostRepeats: number) {}

  test(value: unknown): boolean {
    if (this.isInRepeat) {
      if (++this.repeats > this.mostRepeats) throw new RangeError("The value is too large to print.");
      return false;
    }
    // A plugin that hands its value back to the printer does not make it a repeat.
    const isHandedBack = value === this.previous;
    this.previous = value;
    return isObject(value) && !isHandedBack && this.seen.size === this.seen.add(value).size;
  }

  serialize: NewPlugin["serialize"] = (value, config, indentation, depth, refs, printer) => {
    this.isInRepeat = true;
    try {
      return printer(value, config, indentation, depth, refs);
    } finally {
      this.isInRepeat = false;
      this.previous = undefined;
    }
  };
}
