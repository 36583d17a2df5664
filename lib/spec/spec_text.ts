import { InputError } from "../input_error.ts";
import { MAX_SPEC_BYTES } from "./limits.ts";

/** Western text has its accents one or two at a time. Longer runs, or pairs of UTF-8, mean another encoding. */
function western(bytes: Uint8Array, file: string): string {
  const high = (i: number): boolean => bytes[i] >= 0x80;
  const odd = bytes.findIndex((byte, i) => high(i) && high(i + 1) && (high(i + 2) || byte === 0xc2 || byte === 0xc3));
  if (odd < 0) return new TextDecoder("windows-1252").decode(bytes);
  const line = 1 + bytes.subarray(0, odd).filter((byte) => byte === 0x0a).length;
  throw new InputError(`${file}:${line}: the file's encoding is unknown or mixed. Save the spec as UTF-8.`);
}

/** A spec starts with ASCII, so UTF-16 shows in its first bytes even without a byte-order mark. */
function decodeSpec(bytes: Uint8Array, file: string): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return western(bytes, file);
  }
}

/** A spec's text, with plain line ends and without what editors and web pages add unseen. */
export function specText(content: string | Uint8Array, file: string): string {
  if (content.length > MAX_SPEC_BYTES) {
    throw new InputError(`${file}: a spec may hold ${MAX_SPEC_BYTES / 1e6} MB at most. Move its data to a file.`);
  }
  const text = typeof content === "string" ? content : decodeSpec(content, file);
  if (text.includes("\0")) throw new InputError(`${file}: this is not YAML or JSON text. Save the spec as UTF-8.`);
  return text.replace(/^\ufeff+/, "").replace(/\r+\n|\r/g, "\n")
    .replace(/^[ \u00a0]+|[:-]\u00a0+/gm, (spaces) => spaces.replaceAll("\u00a0", " "));
}
