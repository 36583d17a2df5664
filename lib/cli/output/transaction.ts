import { dirname, join } from "node:path";
import { discard, statOf } from "../files.ts";
import { STAGING } from "./paths.ts";

/** Changes to a folder, in order: new content for a path, or null to remove it. */
export type Changes = readonly (readonly [path: string, bytes: Uint8Array | null])[];

function removeIfEmpty(folder: string): boolean {
  try {
    Deno.removeSync(folder);
    return true;
  } catch {
    return false;
  }
}

function removeEmptyFolders(root: string, path: string): void {
  for (let folder = dirname(path); folder !== "." && removeIfEmpty(join(root, folder));) folder = dirname(folder);
}

/** Keeps a file under a second name, without a moment in which it is missing, if the disk has hard links. */
function keep(path: string, backup: string): void {
  try {
    Deno.linkSync(path, backup);
  } catch {
    Deno.copyFileSync(path, backup);
  }
}

/** Makes all the changes or none. Every new file is written in full before the first is renamed into place. */
export function applyChanges(root: string, changes: Changes): void {
  const staging = join(root, STAGING);
  const undo: (() => void)[] = [];
  discard(staging);
  if (changes.length === 0) return;
  try {
    Deno.mkdirSync(staging);
    changes.forEach(([, bytes], i) => bytes && Deno.writeFileSync(join(staging, `new-${i}`), bytes));
    for (const [i, [path, bytes]] of changes.entries()) {
      const target = join(root, path);
      const backup = join(staging, `old-${i}`);
      const existed = statOf(target) !== undefined;
      if (existed) keep(target, backup);
      if (bytes) {
        Deno.mkdirSync(dirname(target), { recursive: true });
        Deno.renameSync(join(staging, `new-${i}`), target);
      } else Deno.removeSync(target);
      undo.push(() => existed ? Deno.renameSync(backup, target) : (discard(target), removeEmptyFolders(root, path)));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  } finally {
    discard(staging);
  }
  for (const [path, bytes] of changes) if (!bytes) removeEmptyFolders(root, path);
}
