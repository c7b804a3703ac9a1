// Jest sends two events through all its handlers for each test that it skips. For thousands of tests that
// takes longer than finding the one that was chosen. So they are marked as skipped here, and taken out
// of their `describe` for the instant in which Jest reads its children. Nothing else sees them missing.
import { isList } from "../../base/objects/type-checks";
import type { Scope } from "./scopes";
import { blocksUnder, circus, type CircusBlock, type CircusTest } from "./state";

type Children = CircusBlock["children"];
type Handler = (event: { name: string; describeBlock?: CircusBlock; hook?: { type: string } }) => void;

const FEWEST_WORTH_HIDING = 200;
const JESTS_OWN_HANDLERS = 6;

/**
 * Speeds up the skipping of all tests but `chosen`, after `skipAllBut`. It does nothing on Jest 29, which
 * keeps its handlers private, or if someone else listens to the events, or if the order is random.
 */
export function skipOthersInBulk(chosen: ReadonlySet<Scope>): void {
  const handlers = (globalThis as Record<symbol, unknown>)[Symbol.for("EVENT_HANDLERS")];
  if (!areJestsOwn(handlers) || (circus() as { randomize?: boolean }).randomize) return;
  const hidden = new Map<CircusBlock, Set<Children[number]>>();
  for (const block of blocksUnder(circus().rootDescribeBlock)) {
    const tests = hideableIn(block.children).filter((test) => !chosen.has(test));
    if (tests.length >= FEWEST_WORTH_HIDING) hidden.set(block, new Set(tests));
  }
  if (hidden.size === 0) return;

  let shortened: { block: CircusBlock; children: Children } | undefined;
  handlers.unshift(() => {
    if (shortened) shortened.block.children = shortened.children;
    shortened = undefined;
  });
  handlers.push(({ name, describeBlock: block, hook }) => {
    // Jest reads the children after the block's last beforeAll, or at its start if it has none.
    const mayBeLast = name === "run_describe_start" || (hook?.type === "beforeAll" && name !== "hook_start");
    const tests = block && hidden.get(block);
    if (!mayBeLast || !tests) return;
    shortened = { block, children: block.children };
    for (const test of tests) (test as CircusTest).status = "skip";
    block.children = block.children.filter((child) => !tests.has(child));
  });
}

/** A snapshot in a `beforeAll` or an `afterAll` is named after the last test that Jest started, so that one stays. */
function hideableIn(children: Children): Children {
  const isSerialTest = (child: Children[number] | undefined): boolean => child?.type === "test" && !child.concurrent;
  return children.filter((child, index) => isSerialTest(child) && isSerialTest(children[index + 1]));
}

/** An environment's `handleTestEvent` is the one handler that Jest binds. */
function areJestsOwn(handlers: unknown): handlers is Handler[] {
  if (!isList(handlers) || handlers.length > JESTS_OWN_HANDLERS) return false;
  return !handlers.some((handler) => (handler as Handler).name.startsWith("bound "));
}
