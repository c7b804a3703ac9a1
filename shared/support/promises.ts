/** For a function that must be synchronous: if it is not, the law fails, and a rejection must not end the run. */
export function withRejectionHandled<Result>(result: Result): Result {
  if (result instanceof Promise) result.catch(() => undefined);
  return result;
}
