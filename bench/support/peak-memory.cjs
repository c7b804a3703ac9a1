const fs = require("node:fs");

process.on("exit", () => {
  fs.appendFileSync(process.env.FIGURES, `${JSON.stringify({ peakMiB: process.resourceUsage().maxRSS / 1024 })}\n`);
});
