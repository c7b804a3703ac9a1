import { load } from "../base/modules/load";

/**
 * Tells the user something that fails nothing. Jest passes a worker's standard error on, whereas
 * `console` may be mocked, silenced, or set up to fail the test.
 */
export function printNotice(message: string): void {
  load("node:process").stderr.write(`\njest-behaves: ${message}\n\n`);
}
