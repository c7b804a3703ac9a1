// Everything that copies of the library share. The compiler accepts no other name, so these lists are complete.

/** The parts of a test file's state, by the folder that keeps them. */
export type SlotName =
  // base
  | "display" // Whether Jest has --expand
  | "library folders" // Where each loaded copy is, to hide its stack frames
  | "parsed files" // Syntax trees of the user's files
  // jest/circus
  | "circus" // jest-circus's own state, once it is found
  | "filters" // The tests that the command chose
  | "globals" // Jest's globals, and the work that waits for them
  | "test contexts" // The async storage in which Jest keeps its running test
  | "titles" // The titles that each describe has used
  | "top scope" // The key for the top of the file
  // jest/expect
  | "assertion count" // Whether the running code's assertions are our own
  | "awaiting" // Whether expect has been checked for how it passes a promise on
  | "equality matchers" // Whether Jest's equality matchers are wrapped
  | "equality testers" // Our own tester
  // jest/lifecycle
  | "amending" // The tests whose failures are watched
  | "attempts" // The running tests, and how code is traced to them
  | "clocks" // Time limits that have yet to start
  | "concurrent tests" // The steps around them, and those that run in turn
  | "frozen snapshots" // Whether marked tests are kept from writing snapshots
  | "hooks" // The hooks that we declared
  | "lifecycle" // What waits for the start or the end of a test or of the file
  | "marks" // The tests that are marked as skipped or failing
  | "skipping" // The tests whose conditions have been asked
  | "steps" // The wrappers and set-ups of each describe
  // jest/modules and jest/snapshots
  | "bundles" // The exports of each bundle that has run
  | "serializer probe" // What finds the user's snapshot serializers
  // failures
  | "origins" // The inclusion, row or word that made each test
  | "rerun" // What the rerun lines of this file have in common
  | "warning levels" // What configure has set for each describe
  | "warnings" // The lines that have had a warning
  // groups and values
  | "groups" // The shared groups of each describe
  | "cycles" // The async factories that are being followed
  | "definitions" // The definitions and columns of each describe
  | "describes with values" // Those that have a hook for per-describe teardowns
  | "errors that we caught" // Errors about lazy values that no test could catch
  | "handles" // Whether the file has any lazy value
  | "prefixed names" // The names with a "!" that were built
  | "redefined columns" // What each row built in place of a column
  | "use of values" // All definitions, and the tests that read each name
  | "values" // The built values of each running test and describe
  // matching
  | "assert hooks" // The assertion whose assert hook is running
  | "comparison" // The comparison that is running
  | "handles read" // The handles that each comparison has read
  | "negating" // Whether any matcher exists that cannot be negated
  | "open steps" // The labels of the steps that are running
  | "outer assertions" // The assertion that a call of one of Jest's matchers is part of
  | "unwrapped assertion" // What has been evaluated under a matcher that we do not wrap
  // around
  | "conditions" // The conditions of skipWhen in each describe
  | "mark entries" // The calls of mark in each describe
  | "tags" // The tags of each describe
  | "upcoming test" // The test that a condition is being asked about
  // tables
  | "call indexes" // Where the calls of each test file are
  | "unused tables" // The tables that nothing has used yet
  // golden
  | "golden comparisons" // The values that each golden file was compared with
  | "golden names" // How many names each test has taken
  | "incomplete golden files" // Those that have had their notice
  | "unused golden files"; // Whether their report has been asked for

/** The symbols that copies of one release share. */
export type SymbolName =
  // On the global object
  | "state" // The slots above
  // These outlive a test file, so none may hold an object that was made in one
  | "Jest's version"
  | "working folder"
  | `script ${string}` // A compiled bundle
  // On our own objects, so that another copy knows them
  | "codeFrame" // An error that names the line to show
  | "customization" // What customize returns
  | "definitions" // A registered matcher
  | "group" // The handle of a shared group
  | "handle" // The handle of a lazy value
  | "loadReal" // A ready-made matcher that has yet to load
  | "makeRule" // A maker of matchers
  | "refusal" // An error about how a matcher was used
  | "rows" // A table
  | "rule" // A matcher value
  | "skip" // What skip throws
  | "steps"; // An error that has the labels of steps
