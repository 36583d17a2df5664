import { basename, dirname, join } from "node:path";
import { InputError, type KeyPath } from "../input_error.ts";
import { closest } from "../text/suggest.ts";

/** What is at a path, following links, or nothing if it cannot be reached. */
export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** The names in a folder, in the same order on every system. */
export function namesIn(folder: string): string[] {
  return Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();
}

/** The system's reason for an error, without the call and the path that Deno adds. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/ \(os error \d+\).*/s, "").toLowerCase();
}

function neighbour(path: string): string {
  try {
    const meant = closest(basename(path), namesIn(dirname(path)));
    return meant && meant !== basename(path) ? ` Did you mean ${join(dirname(path), meant)}?` : "";
  } catch {
    return "";
  }
}

export function missing(path: string, key?: KeyPath): InputError {
  return new InputError(`${path} does not exist.${neighbour(path)}`, key);
}

/** Reads to the end of a pipe, whose size is not known beforehand. */
export function readStream(stream: { readSync(bytes: Uint8Array): number | null }, limit: number): Uint8Array | null {
  let bytes = new Uint8Array(1 << 16);
  let length = 0;
  for (let read; (read = stream.readSync(bytes.subarray(length))) !== null;) {
    length += read;
    if (length > limit) return null;
    if (length === bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(2 * length));
  }
  return bytes.subarray(0, length);
}

export function tooLarge(name: string, limit: number, key?: KeyPath): InputError {
  return new InputError(`${name} is larger than the limit of ${limit / 1e6} MB.`, key);
}

/** A file that the user named. `key` is the place in a spec that names it. */
export function readInput(path: string, limit: number, key?: KeyPath): Uint8Array {
  try {
    const { isDirectory, isFile, size } = Deno.statSync(path);
    if (isDirectory) throw new InputError(`${path} is a folder, not a file.`, key);
    if (size > limit) throw tooLarge(path, limit, key);
    if (isFile) return Deno.readFileSync(path);
    using pipe = Deno.openSync(path);
    const bytes = readStream(pipe, limit);
    if (!bytes) throw tooLarge(path, limit, key);
    return bytes;
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof Deno.errors.NotFound) throw missing(path, key);
    throw new InputError(`cannot read ${path}: ${causeOf(error)}.`, key);
  }
}

/** Removes a file or a folder of ours, if it can. */
export function discard(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch {
    // It is gone already, or the next run will try again.
  }
}
