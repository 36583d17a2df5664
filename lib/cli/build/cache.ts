import { join } from "node:path";
import { sha256 } from "../../text/sha256.ts";
import { concatenate, decodeUtf8, encodeUtf8 } from "../bytes.ts";
import { causeOf, discard, namesIn, statOf } from "../files.ts";
import { warn } from "../terminal.ts";

const HASH_LENGTH = 64;
const DAY_MS = 86_400_000;
const KEEP_MS = 30 * DAY_MS;
const MAX_BYTES = 1e9;

/** Only names like these are ever removed, in case the folder holds other files. */
const OURS = /^[0-9a-f]{64}\.(entry|[0-9a-f-]{36}\.part)$/;

/**
 * Bytes by key, a file each. A file appears whole, by renaming, and starts with a hash of its key and content. So an
 * interrupted or concurrent build leaves nothing half-written, and a damaged file is a miss.
 */
export class Cache {
  private readonly opened = Date.now();
  private state: "unused" | "written" | "unwritable" = "unused";

  /** `version` stands for the code. */
  constructor(private readonly folder: string, private readonly version: string) {}

  key(...inputs: unknown[]): Promise<string> {
    return sha256(JSON.stringify([this.version, ...inputs]));
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    const path = join(this.folder, `${key}.entry`);
    const bytes = await Deno.readFile(path).catch(() => undefined);
    const content = bytes?.subarray(HASH_LENGTH);
    if (!bytes || decodeUtf8(bytes.subarray(0, HASH_LENGTH)) !== await seal(key, content!)) return undefined;
    await Deno.utime(path, new Date(), new Date()).catch(() => {});
    return content;
  }

  /** A cache that cannot be written costs time, and must not cost the build. */
  async put(key: string, content: Uint8Array): Promise<void> {
    const bytes = concatenate([encodeUtf8(await seal(key, content)), content]);
    if (this.state === "unwritable") return;
    const part = join(this.folder, `${key}.${crypto.randomUUID()}.part`);
    try {
      if (!statOf(this.folder)) {
        Deno.mkdirSync(this.folder, { recursive: true });
        Deno.writeTextFileSync(join(this.folder, ".gitignore"), "*\n");
      }
      Deno.writeFileSync(part, bytes);
      Deno.renameSync(part, join(this.folder, `${key}.entry`));
      this.state = "written";
    } catch (error) {
      discard(part);
      this.state = "unwritable";
      warn(`cannot write the cache in ${this.folder}: ${causeOf(error)}. Use --cache DIR or --no-cache.`);
    }
  }

  /** After a build that added to it: drops what has long been unused and, above the size limit, the least recent. */
  prune(): void {
    if (this.state !== "written" || !statOf(this.folder)) return;
    const entries = namesIn(this.folder).filter((name) => OURS.test(name)).map((name) => {
      const path = join(this.folder, name);
      const info = statOf(path);
      return { path, size: info?.size ?? 0, age: this.opened - (info?.mtime?.getTime() ?? 0) };
    });
    let total = 0;
    for (const { path, size, age } of entries.sort((a, b) => a.age - b.age)) {
      total += size;
      if (age > (path.endsWith(".part") ? DAY_MS : KEEP_MS) || (total > MAX_BYTES && age > 0)) discard(path);
    }
  }
}

async function seal(key: string, content: Uint8Array): Promise<string> {
  return await sha256(key + await sha256(content));
}
