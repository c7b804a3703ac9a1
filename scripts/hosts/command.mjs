import { spawn } from "node:child_process";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/**
 * Runs a command with `node` first on its PATH. Commands run side by side, so their output is
 * collected rather than shown. It is the message of the error if the command fails.
 */
export function runCommand([command, ...args], { node, cwd = ROOT, env = {} }) {
  const PATH = path.dirname(node.file) + path.delimiter + process.env.PATH;
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env, PATH }, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      if (code === 0) resolve(output);
      else reject(new Error(`${output}\n${[command, ...args].join(" ")} ended with ${signal ?? code}.`));
    });
  });
}
