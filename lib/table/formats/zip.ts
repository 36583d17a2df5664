import { crc32, inflateRawSync } from "node:zlib";
import type { InputError } from "../../input_error.ts";
import { MAX_UNPACKED_BYTES } from "../limits.ts";
import { overLimit, tableError } from "../messages.ts";
import type { Source } from "../options.ts";

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;

interface Entry {
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** Returns the part with a given path, in any letter case, if the archive has it. */
export type Archive = (path: string) => Uint8Array | undefined;

export function damaged(source: Source): InputError {
  return tableError(source, "the workbook is damaged or cut short. Open it in a spreadsheet and save it again.");
}

/**
 * The directory is read here because the small zip libraries neither verify checksums, without which a damaged digit
 * would be read as data, nor stop unpacking at the size that a part declares.
 */
export function openZip(source: Source): Archive {
  const { bytes } = source;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const orDamaged = <T>(read: () => T): T => {
    try {
      return read();
    } catch {
      throw damaged(source);
    }
  };
  const entries = orDamaged(() => directoryOf(bytes, view));
  const counted = new Set<Entry>();
  let unpacked = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    const added = counted.has(entry) ? 0 : entry.size;
    if (unpacked + added > MAX_UNPACKED_BYTES) {
      throw tableError(source, `${overLimit("the workbook unpacks to", MAX_UNPACKED_BYTES, "byte")} Save it as CSV.`);
    }
    counted.add(entry);
    unpacked += added;
    const part = orDamaged(() => {
      const start = entry.offset + 30 + view.getUint16(entry.offset + 26, true) +
        view.getUint16(entry.offset + 28, true);
      const packed = bytes.subarray(start, start + entry.packedSize);
      return entry.method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: entry.size + 1 });
    });
    if (part.length !== entry.size || crc32(part) !== entry.checksum) throw damaged(source);
    return part;
  };
}

/** Throws a RangeError where an offset leads outside the file. */
function directoryOf(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  let at = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(u64(end - 12) + 48) : u32(end + 16);

  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  for (; u32(at) === DIRECTORY_ENTRY; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    let extra = at + 46 + u16(at + 28);
    const path = decoder.decode(bytes.subarray(at + 46, extra)).replaceAll("\\", "/").toLowerCase();
    const fields = [u32(at + 24), u32(at + 20), u32(at + 42)];
    if (fields.includes(IN_ZIP64_FIELD)) { while (u16(extra) !== 1) extra += 4 + u16(extra + 2); }
    let wide = 0;
    const [size, packedSize, offset] = fields.map((n) => n === IN_ZIP64_FIELD ? u64(extra + 4 + 8 * wide++) : n);
    entries.set(path, { method: u16(at + 10), checksum: u32(at + 16), size, packedSize, offset });
  }
  if (at < end - 100) throw new RangeError("The directory ends early.");
  return entries;
}
