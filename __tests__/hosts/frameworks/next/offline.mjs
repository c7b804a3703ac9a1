// Next sends no telemetry, and fetches neither a spare compiler nor entries for the lockfile.
process.env.NEXT_TELEMETRY_DISABLED = "1";
process.env.NEXT_DISABLE_SWC_WASM = "1";
process.env.NEXT_IGNORE_INCORRECT_LOCKFILE = "1";
