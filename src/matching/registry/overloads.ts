import type { OrHandles } from "../../values/handle";
import type { IsPromise, Matcher } from "../types/matcher";

/** The arguments of each of a method's last six overloads. Plain inference sees only the last. */
type ArgumentsOf<Method> = Method extends {
  (...args: infer A1): unknown;
  (...args: infer A2): unknown;
  (...args: infer A3): unknown;
  (...args: infer A4): unknown;
  (...args: infer A5): unknown;
  (...args: infer A6): unknown;
}
  ? A1 | A2 | A3 | A4 | A5 | A6
  : never;

/** Inference replaces a generic method's type parameters by their bounds, which a user's class or callback would not fit. */
type Loosened<Arg> = Arg extends new (...args: never) => unknown
  ? Arg | (new (...args: never) => unknown)
  : Arg extends (...args: never) => infer Result
    ? Arg | ((...args: never) => Result)
    : Arg;

type Accepted<Args> = OrHandles<{ [Index in keyof Args]: Loosened<Args[Index]> }>;

/** One function with an overload for each list of arguments. */
type Overloaded<Args, Result> = (
  Args extends unknown[] ? (each: (...args: Extract<Accepted<Args>, unknown[]>) => Result) => void : never
) extends (all: infer All) => void
  ? All
  : never;

/** A method of `expect(...)` that also takes handles, and gives `Result`. */
export type Giving<Method, Result> = Method extends (...args: infer Last) => unknown
  ? Overloaded<Last | ArgumentsOf<Method>, Result>
  : never;

/** A method of `expect(...)` as a maker of matcher values. */
export type ValueMaker<Method> = Method extends (...args: never) => infer Result
  ? Giving<Method, Matcher<IsPromise<Result>>>
  : never;
