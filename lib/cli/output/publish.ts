import { dirname, join } from "node:path";
import { InputError } from "../../input_error.ts";
import { VERSION } from "../../version.ts";
import { sha256 } from "../../text/sha256.ts";
import { encodeUtf8, jsonText } from "../bytes.ts";
import { causeOf, statOf } from "../files.ts";
import { onInterrupt } from "../interrupt.ts";
import { warn } from "../terminal.ts";
import { type Manifest, readManifest } from "./manifest.ts";
import { type BuildOutcome, isBuilt, isFailedBuild } from "./outcome.ts";
import { isInside, MANIFEST } from "./paths.ts";
import { applyChanges } from "./transaction.ts";

export interface Site {
  readonly outcomes: readonly BuildOutcome[];
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly shard?: Manifest["shard"];
}

/** Finds, before any fitting, an output folder that cannot be used. */
export function checkFolder(folder: string): void {
  let nearest = folder;
  while (!statOf(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!statOf(nearest)?.isDirectory) throw new InputError(`cannot write the site in ${folder}: ${nearest} is a file.`);
  if (!readManifest(folder) && statOf(join(folder, "index.html"))) throw foreign(join(folder, "index.html"));
}

function foreign(path: string): InputError {
  return new InputError(`${path} is in the way, and Bathtub did not write it. Move it, or choose another --out.`);
}

/** The hash of the plain file at a path, or what else is there. A link is never followed: it could lead outside. */
async function stateOf(root: string, path: string): Promise<{ hash?: string; obstacle?: string }> {
  const steps = path.split("/");
  let at = root;
  for (const [i, step] of steps.entries()) {
    at = join(at, step);
    try {
      const { isFile, isDirectory } = Deno.lstatSync(at);
      if (i < steps.length - 1 ? !isDirectory : !isFile) return { obstacle: at };
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) return {};
      throw error;
    }
  }
  return { hash: await sha256(Deno.readFileSync(at)) };
}

/** Waits for any other build that is writing here. Windows cannot lock a folder. */
async function lock(folder: string): Promise<Disposable | undefined> {
  Deno.mkdirSync(folder, { recursive: true });
  if (Deno.build.os === "windows") return undefined;
  const handle = Deno.openSync(folder);
  await handle.lock(true).catch(() => {});
  return handle;
}

async function update(folder: string, { outcomes, files, shard }: Site): Promise<string[]> {
  using _lock = await lock(folder);
  const before = readManifest(folder);
  const owned = new Set(before?.files.map(({ path }) => path));
  const listed: Manifest["files"] = [];
  const writes: [string, Uint8Array][] = [];
  const removals: [string, null][] = [];
  for (const [path, bytes] of files) {
    if (!isInside(path)) throw new Error(`the path ${JSON.stringify(path)} leads outside the site.`);
    const wanted = await sha256(bytes);
    const { hash, obstacle } = await stateOf(folder, path);
    if (obstacle || (hash && hash !== wanted && !owned.has(path))) throw foreign(obstacle ?? join(folder, path));
    if (hash !== wanted) writes.push([path, bytes]);
    listed.push({ path, sha256: wanted });
  }
  const broken = outcomes.filter(isFailedBuild);
  const spared = new Set(broken.map(({ name }) => name));
  const folded = new Set([...files.keys()].map((path) => path.toLowerCase()));
  const stale = before?.files.filter(({ path }) => !files.has(path)) ?? [];
  for (const old of stale) {
    const { hash } = await stateOf(folder, old.path);
    // On a disk that ignores case, the old name of a renamed report leads to the new one's files.
    if (!hash || (folded.has(old.path.toLowerCase()) && Deno.build.os !== "linux")) continue;
    if (spared.has(old.path.split("/")[0])) listed.push(old);
    else if (hash === old.sha256) removals.push([old.path, null]);
    else warn(`${join(folder, old.path)} is no longer part of the site, but it was edited, so it is kept.`);
  }
  const reports = outcomes.filter(isBuilt).map(({ name, digest }) => ({ name, changes: digest.changes }));
  const manifest = (files: Manifest["files"]): [string, Uint8Array] => [
    MANIFEST,
    encodeUtf8(jsonText({ format: 1, version: VERSION, shard, reports, broken, files } satisfies Manifest)),
  ];
  const final = manifest(listed);
  const current = await stateOf(folder, MANIFEST);
  if (current.obstacle) throw foreign(current.obstacle);
  const unchanged = writes.length + removals.length === 0 && current.hash === await sha256(final[1]);
  // Should the process be killed between two renames, a manifest of old and new files lets the next run finish the job.
  const both = manifest([...listed, ...stale]);
  using _uninterrupted = onInterrupt(() => {});
  applyChanges(folder, unchanged ? [] : [both, ...writes, ...removals, final]);
  const present = new Set(outcomes.map(({ name }) => name));
  return before?.reports.map(({ name }) => name).filter((name) => !present.has(name)) ?? [];
}

/**
 * Brings a folder up to date, wholly or not at all, and returns the names of the reports that it removed. The earlier
 * report of a spec that is now broken stays.
 */
export async function publish(folder: string, site: Site): Promise<string[]> {
  try {
    return await update(folder, site);
  } catch (error) {
    if (!(error instanceof Deno.errors.PermissionDenied)) throw error;
    throw new InputError(`cannot write the site in ${folder}: ${causeOf(error)}.`);
  }
}
