export function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

/** Indented JSON in which a list of numbers stays on one line, so that curves do not bury the rest. */
export function jsonText(value: unknown): string {
  // A line break inside a string is escaped, so this never matches within one.
  const numbers = /\[\n[-+\d.e,nul \n]+\]/g;
  return `${JSON.stringify(value, null, 1).replace(numbers, (list) => list.replace(/[ \n]+/g, ""))}\n`;
}
