import { encodeUtf8 } from "../bytes.ts";

/**
 * Blanks the times of printing, in place, so that the same page gives the same bytes. A PDF lists the offsets of its
 * objects, so spaces take their place.
 */
export function steadyPdf(pdf: Uint8Array): Uint8Array {
  // One character per byte.
  const text = new TextDecoder("latin1").decode(pdf);
  for (const { 0: found, index } of text.matchAll(/(?<=\n)\/(Creation|Mod)Date \(D:[-+\d'Z]+\)/g)) {
    pdf.set(encodeUtf8(" ".repeat(found.length)), index);
  }
  return pdf;
}

/** A link to a neighbouring file would lead, in the PDF, into the temporary folder that it was printed from. */
export function withoutLocalLinks(html: string): string {
  return html.replace(/(<a\b[^<>]*?)\shref="(?!#|https?:|mailto:)[^"]*"/gi, "$1");
}
