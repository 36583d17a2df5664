import { join } from "node:path";
import { namesIn, statOf } from "../files.ts";

const POLL_MS = 250;

/** A folder's state is the names in it that could be specs or templates, so that the cache and editors' files do not count. */
function fingerprintOf(path: string): string {
  const info = statOf(path);
  if (!info?.isDirectory) return `${info?.size} ${info?.ino} ${info?.mtime?.getTime()} ${info?.ctime?.getTime()}`;
  try {
    return namesIn(path).filter((name) => /^[^.].*\.(ya?ml|json|html|css|js)$/i.test(name)).join("/");
  } catch {
    return "unreadable";
  }
}

/** The paths that a build read. They are polled: events miss editors that save by renaming, and network drives. */
export class Watched {
  private readonly states = new Map<string, string>();

  /** Call this before reading the path, so that a change during the build is not lost. */
  add(path: string): void {
    if (!this.states.has(path)) this.states.set(path, fingerprintOf(path));
  }

  addWithContent(folder: string): void {
    this.add(folder);
    if (!statOf(folder)?.isDirectory) return;
    for (const name of this.states.get(folder)!.split("/")) this.add(join(folder, name));
  }

  /** Resolves with the first path that changes. */
  async change(): Promise<string> {
    while (true) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      for (const [path, state] of this.states) if (fingerprintOf(path) !== state) return path;
    }
  }
}
