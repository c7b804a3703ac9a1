import { load } from "../modules/load";

/** Where output that differs from a golden file waits for review: `report.received.txt` for `report.txt`. */
export function receivedFileFor(golden: string): string {
  const { dir, name, ext } = load("node:path").parse(golden);
  return load("node:path").join(dir, `${name}.received${ext}`);
}

export function isReceivedFile(name: string): boolean {
  return /\.received(\.[^.]*)?$/.test(name);
}
