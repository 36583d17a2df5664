import { isUtf8 } from "node:buffer";
import { quote } from "../../text/quote.ts";
import { setting, tableError } from "../messages.ts";
import type { Source } from "../options.ts";

export interface Decoded {
  /** Without a byte-order mark. */
  readonly utf8: Uint8Array;
  readonly encoding: string;
  /** Nothing in the file or the options names the encoding, and it is not UTF-8. */
  readonly assumed: boolean;
}

const MARKS: readonly (readonly [string, string])[] = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

/** The first bytes, which show the encoding, and whether the file is text at all. */
const HEAD_BYTES = 2_000;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

/** A text file as UTF-8. A byte-order mark outranks the option, since it cannot be there by accident. */
export function decode(source: Source, named: string | undefined): Decoded {
  const [mark, marked] = MARKS.find(([mark]) => startsWith(source.bytes, mark)) ?? ["", undefined];
  const bytes = source.bytes.subarray(mark.length);
  const known = marked ?? named ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const decoder = decoderFor(source, known ?? "windows-1252");
  const encoding = decoder.encoding.replace(/^(utf|iso|euc|gb).*/, (name) => name.toUpperCase()).replace(/^w/, "W");
  let utf8 = bytes;
  if (encoding !== "UTF-8" || !isUtf8(bytes)) {
    try {
      utf8 = new TextEncoder().encode(decoder.decode(bytes));
    } catch {
      const fix = marked ? "Save it again as UTF-8." : `Name its encoding, as in ${setting("encoding", "gbk")}.`;
      throw tableError(source, `the file is not valid ${encoding} text. ${fix}`);
    }
  }
  if (isBinary(utf8)) throw tableError(source, "the file is not text. Save it as CSV in UTF-8, or as xlsx.");
  return { utf8, encoding, assumed: known === undefined };
}

function decoderFor(source: Source, label: string): TextDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    const examples = "utf-8, utf-16le, windows-1252, windows-1250, shift_jis or gbk";
    throw tableError(
      { ...source, key: ["encoding"] },
      `unknown encoding ${quote(label)}. Use a name like ${examples}.`,
    );
  }
}

/** Digits and Latin letters leave every other byte of UTF-16 zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, i) => zeros[i % 2] += Number(byte === 0));
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 10) return "utf-16le";
  return zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 10 ? "utf-16be" : undefined;
}

/** Text has a stray control character at most. Binary data have more than one in twenty. */
function isBinary(utf8: Uint8Array): boolean {
  const head = utf8.subarray(0, HEAD_BYTES);
  return head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > 2 + head.length / 20;
}
