import type { ReportDigest } from "../../results/digest.ts";
import { concatenate, decodeUtf8, encodeUtf8 } from "../bytes.ts";

/** A finished report, with its files by their paths within its folder. */
export interface Bundle {
  readonly digest: ReportDigest;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** A line of JSON, and then the files one after another. */
export function packBundle({ digest, files }: Bundle): Uint8Array {
  const sizes = [...files].map(([path, bytes]) => [path, bytes.length]);
  return concatenate([encodeUtf8(`${JSON.stringify({ digest, sizes })}\n`), ...files.values()]);
}

export function unpackBundle(bytes: Uint8Array): Bundle {
  let offset = bytes.indexOf(0x0a) + 1;
  const head: { digest: ReportDigest; sizes: [string, number][] } = JSON.parse(decodeUtf8(bytes.subarray(0, offset)));
  const files = new Map(head.sizes.map(([path, size]) => [path, bytes.subarray(offset, offset += size)]));
  return { digest: head.digest, files };
}
