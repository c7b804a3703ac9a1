import fs from "node:fs";
import path from "node:path";
import { getOrCreate } from "../../base/modules/state";
import { isReceivedFile } from "../../base/paths/received";
import type { SourceFiles } from "../../jest/process";
import { isSourceFile } from "./source-file";
import { pathReferencesIn, type PathReference } from "./path-references";

const GOLDEN_FOLDER = "__golden__";

/** Which of a project's source files read which other files. */
export class ReaderIndex {
  /** The files that read cases or examples from a path that only running them would tell. */
  readonly ofUnknownPaths = new Set<string>();
  private readonly byPath = new Map<string, Set<string>>();
  private readonly documented = new Map<string, string[]>();
  private importersByName?: Map<string, string[]>;

  /** @param known A cache of each file's references. A caller that reuses it must delete the files that change. */
  constructor(
    private readonly sources: SourceFiles,
    known = new Map<string, PathReference[]>(),
  ) {
    for (const file of sources.getAllFiles().filter(isSourceFile)) {
      for (const reference of getOrCreate(known, file, () => pathReferencesIn(textOf(file)))) this.add(file, reference);
    }
  }

  /** The files that read `file`, or a folder that it is in. It need not exist. */
  of(file: string): string[] {
    if (isReceivedFile(path.basename(file))) return [];
    const readers: string[] = [];
    for (let place = file; place !== path.dirname(place); place = path.dirname(place)) {
      readers.push(...(this.byPath.get(place) ?? []));
      const { dir, base } = path.parse(place);
      if (path.basename(dir) === GOLDEN_FOLDER) readers.push(path.join(dir, "..", base));
    }
    return readers;
  }

  /** The source files whose examples `reader` runs. It depends on them as if it imported them. */
  documentedBy(reader: string): string[] {
    return this.documented.get(reader) ?? [];
  }

  /** Every file and folder that is read. */
  paths(): string[] {
    const folders = new Set(this.sources.getAllFiles().map((file) => path.join(file, "..", GOLDEN_FOLDER)));
    return [...this.byPath.keys(), ...[...folders].filter((folder) => fs.existsSync(folder))];
  }

  private add(file: string, reference: PathReference): void {
    if (!reference.isWhole && reference.call !== "golden") this.ofUnknownPaths.add(file);
    // A golden path starts at the test file, which may be any file that imports this one.
    for (const reader of reference.call === "golden" ? this.withImporters(file) : [file]) {
      const target = targetOf(reader, reference);
      if (target === undefined) continue;
      getOrCreate(this.byPath, target, () => new Set<string>()).add(reader);
      if (reference.call === "doctest" && isSourceFile(target))
        getOrCreate(this.documented, reader, () => []).push(target);
    }
  }

  /** Compares only the last segment of each import. That finds aliased imports too, at the price of some false hits. */
  private withImporters(file: string): Set<string> {
    const importers = (this.importersByName ??= importersIn(this.sources));
    const found = new Set([file]);
    for (const each of found) {
      const names = nameOf(each) === "index" ? ["index", nameOf(path.dirname(each))] : [nameOf(each)];
      for (const importer of names.flatMap((name) => importers.get(name) ?? [])) found.add(importer);
    }
    return found;
  }
}

/** The file or folder that a reference points at. For a partly computed path, that is the folder in its literal start. */
function targetOf(reader: string, { call, path: given, isWhole }: PathReference): string | undefined {
  const { dir, base } = path.parse(reader);
  if (isWhole) return path.resolve(dir, given);
  if (call === "golden" && given === "") return path.join(dir, GOLDEN_FOLDER, base);
  const folder = path.resolve(dir, given.replace(/[^\\/]*$/, ""));
  return reader.startsWith(path.join(folder, path.sep)) ? undefined : folder;
}

function importersIn(sources: SourceFiles): Map<string, string[]> {
  const importers = new Map<string, string[]>();
  for (const file of sources.getAllFiles()) {
    for (const request of sources.getDependencies(file) ?? []) {
      getOrCreate(importers, nameOf(path.resolve(file, "..", request)), () => []).push(file);
    }
  }
  return importers;
}

function nameOf(file: string): string {
  return isSourceFile(file) ? path.parse(file).name : path.basename(file);
}

/** A file may be gone since Jest listed it. If it cannot be read for another reason, Jest says so when it runs. */
function textOf(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}
