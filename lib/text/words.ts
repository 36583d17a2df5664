/** One line of text, without the spaces, control characters and invisible marks that copying and pasting leave. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text.replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, "").replace(/[\s\p{Cc}]+/gu, " ").trim().normalize();
}

/** The form in which two spellings of one word are equal: letter case, spacing and full-width letters do not count. */
export function fold(text: string): string {
  return tidy(text.normalize("NFKC")).toLowerCase();
}

/** The words of a name in lower case, without accents or punctuation: `Durée_deVie` is `duree de vie`. */
export function wordsOf(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, " ").toLowerCase()
    .replace(/#/g, " number ").replace(/[^\p{L}\p{N}]+/gu, " ").trim();
}

/** What people and programs write in a cell that has no value. */
export function isMissing(text: string): boolean {
  return /^(|\*|\.|-+|–|—|n\/?a|n\.a\.|#n\/a|nan|null|none)$/i.test(text);
}

/** A pattern that matches any one of the comma-separated alternatives, and nothing longer. */
export function oneOf(...alternatives: string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join(", ").split(", ").join("|")})$`);
}

/** The key of the first pattern that the text matches. */
export function firstMatch<Key extends string>(patterns: Readonly<Record<Key, RegExp>>, text: string): Key | undefined {
  for (const key in patterns) if (patterns[key].test(text)) return key;
  return undefined;
}
