export const FONT_SIZE = 12.5;

function ems(character: string): number {
  if (/[ .,:;!|'ijlft()\-]/.test(character)) return 0.36;
  if (/[mwMW%@]/.test(character)) return 1;
  if (/[A-Z<>=+#&×−]/.test(character)) return 0.78;
  return character < "\u2100" ? 0.63 : 1.25;
}

/** A generous guess in pixels, as nothing can be measured without a browser and the reader's font is unknown. */
export function textWidth(text: string, size: number = FONT_SIZE): number {
  return [...text].reduce((sum, character) => sum + ems(character), 0) * size;
}

/** One line, cut with an ellipsis to fit. */
export function shortened(text: string, width: number, size: number = FONT_SIZE): string {
  const line = text.replace(/\s+/g, " ");
  if (textWidth(line, size) <= width) return line;
  let kept = "";
  let room = width - size;
  for (const character of line) {
    if ((room -= textWidth(character, size)) < 0) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks at the last space that fits, and cuts what the second line cannot hold. */
export function twoLines(text: string, width: number, size: number): string {
  const words = text.split(/\s+/).slice(0, 40);
  const count = Math.max(
    1,
    words.findLastIndex((_, i) => textWidth(words.slice(0, i + 1).join(" "), size) <= width) + 1,
  );
  const lines = [words.slice(0, count), words.slice(count)].filter((line) => line.length > 0);
  return lines.map((line) => shortened(line.join(" "), width, size)).join("\n");
}
