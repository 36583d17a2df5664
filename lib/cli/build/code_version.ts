import { join } from "node:path";
import { sha256 } from "../../text/sha256.ts";
import { concatenate, encodeUtf8 } from "../bytes.ts";
import { namesIn, statOf } from "../files.ts";

const ROOT = join(import.meta.dirname!, "../../..");

function* contentOf(path: string): Generator<Uint8Array> {
  const info = statOf(join(ROOT, path));
  if (info?.isFile) yield* [encodeUtf8(`${path}\0${info.size}\0`), Deno.readFileSync(join(ROOT, path))];
  if (info?.isDirectory) { for (const name of namesIn(join(ROOT, path))) yield* contentOf(`${path}/${name}`); }
}

/** A hash of the code itself, its dependencies' versions and the engine, whose mathematics can change in the last bit. */
export function codeVersion(): Promise<string> {
  const files = ["lib", "templates", "deno.json", "deno.lock"].flatMap((path) => [...contentOf(path)]);
  return sha256(concatenate([encodeUtf8(`${Deno.version.deno} ${Deno.build.target}`), ...files]));
}
